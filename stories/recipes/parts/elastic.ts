import type { SchemaEntries } from 'hookfields';
import { pattern, url } from 'hookfields/validators';
import { comment, MERGING, name, state } from './common';
import { block, settings, text, words } from './fields';
import { literal } from './literal';
import { folded, list, orFromRole, record, shortOrLong, spelled } from './structure';

const option = shortOrLong(
  {
    name: name(
      'With dots between its parts, such as server.port.',
      pattern(/^\S+$/, { message: 'Remove the spaces.' }),
    ),
    value: literal('Value'),
    more: folded('More', {
      state: state('present', 'absent', 'comment', ...MERGING),
      comment,
      raw: block('Raw text', 'Written as it is, instead of the name and the value.'),
    }),
  },
  settings('options empty'),
);

/** What Kibana and Elasticsearch are both configured with. */
export const elasticVariables = (pluginFields: SchemaEntries = {}): SchemaEntries => ({
  configuration: list('Options', 'option', orFromRole(option)),
  plugins: list(
    'Plugins',
    'plugin',
    record((plugin) => ({
      name: name('As the plugin tool lists it, with no version.'),
      url: text(
        'Download address',
        "Needed if it is not in Elastic's repository.",
        url({ protocols: ['http', 'https', 'file'] }),
      ),
      state: state('present', 'absent'),
      ...pluginFields,
      ...spelled(plugin, ['configuration', 'config'], list('Plugin options', 'plugin option', option)),
    })),
  ),
  configuration_sections: list(
    'File sections',
    'section',
    record((section) => ({
      name: name('Written as a heading.'),
      ...spelled(section, ['parts', 'part'], words('Prefixes', 'Options whose first part is one of these go here.')),
    })),
    { helpText: 'They order the generated file. Other options come last.' },
  ),
});
