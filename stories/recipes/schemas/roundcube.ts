import { group } from 'hookfields';
import { pattern } from 'hookfields/validators';
import { comment, MERGED, MERGING, name, separator, state, weight } from '../parts/common';
import { block, choice, flagOn, settings, text, words } from '../parts/fields';
import { literal } from '../parts/literal';
import { role } from '../parts/role';
import { folded, list, named, shortOrLong } from '../parts/structure';

const option = shortOrLong({
  name: name(MERGED),
  value: literal('Value'),
  php: folded('PHP', {
    option: words('Write it under these keys', "Instead of the name. Two keys give $config['one']['two']."),
    array: literal('Array', 'Nested lists and mappings. Used if there is no value and no raw code.'),
    raw: block('Raw code', 'It outranks the value and the array.'),
    quotes: flagOn('Put text in quotes', 'Turn it off for a PHP constant.'),
    value_cast: choice(
      'Cast to',
      ['int', 'integer', 'float', 'str', 'string', 'bool', 'boolean', 'null', 'none'],
      undefined,
      'For a value that comes from a variable.',
    ),
  }),
  placing: folded('State and place', {
    state: state('present', 'absent', 'comment', ...MERGING),
    section: text('Section'),
    weight,
    copy_id_from: text('Place it next to', "Another option's name."),
    separator,
    comment,
  }),
});

export const roundcube = role('roundcube', {
  configuration: list('Options', 'option', option),
  plugins: list(
    'Plugins',
    'plugin',
    named(
      group(
        {
          name: name('Its folder under plugins/.'),
          state: {
            ...state('present', 'enabled', 'absent', ...MERGING),
            helpText: 'Only "enabled" turns it on.',
          },
          package: text(
            'Composer package',
            undefined,
            pattern(/^[\w.-]+\/[\w.-]+([:= ].+)?$/, { message: 'Write vendor/plugin, or vendor/plugin:version.' }),
          ),
          options: list('Plugin options', 'plugin option', option),
        },
        { extras: settings('comment options_sections') },
      ),
    ),
  ),
  configuration_sections: list(
    'File sections',
    'section',
    group({
      name: name(MERGED),
      title: text('Heading', 'Default: the name.'),
      state: state('present', 'absent', 'hidden', ...MERGING),
      weight,
    }),
  ),
});
