import { MERGING, name, state } from '../parts/common';
import { elasticVariables } from '../parts/elastic';
import { flag, secret, text } from '../parts/fields';
import { role } from '../parts/role';
import { list, shortOrLong } from '../parts/structure';

const { configuration, ...rarer } = elasticVariables({
  user: text('System user', 'Who installs it. Default: the user that Kibana runs as.'),
});

export const kibana = role('kibana', {
  configuration,
  keys: list(
    'Keystore',
    'secret',
    shortOrLong(
      {
        name: name('An option refers to it as ${NAME}.'),
        value: secret('Secret'),
        state: state('present', 'absent', ...MERGING),
        force: flag('Update it on every run'),
      },
      undefined,
      secret(),
    ),
    { hidesValues: true },
  ),
  ...rarer,
});
