import { group, type SchemaEntry } from 'hookfields';
import { excludes, oneOf } from 'hookfields/validators';
import { comment, MERGED, name, state } from '../parts/common';
import { choice, flag, text, words } from '../parts/fields';
import { folded, list, role } from '../parts/structure';

const FEATURES = ['dns', 'dnssec', 'dot', 'doh_https', 'doh_http', 'doh_proxy', 'status_proxy'];

const option = (): SchemaEntry =>
  group({
    name: name(MERGED),
    value: text('Value', undefined, excludes('autovalue')),
    options: list('Inner options', 'inner option', option),
    more: folded('More', {
      raw: text('Raw text', 'Written as it is, instead of all the rest.'),
      option: text('Write it as', 'Lets one option appear twice, under two names.'),
      autovalue: choice('Generated value', ['keys', 'zones', 'zone_file_path']),
      state: state('present', 'absent', 'comment', 'init', 'ignore'),
      separator: flag('Leave a blank line before it'),
      comment,
    }),
  });

export const bind = role('bind', {
  features: words('Features', 'Keep dns among them.', { options: FEATURES, each: oneOf(FEATURES) }),
  configuration: list('named.conf', 'option', option),
});
