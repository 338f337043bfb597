import { userEvent } from '@storybook/test';
import { eachItem, indexPattern } from 'hookfields/validators';
import { click, replace, saves, sees, seesError, type } from '../support/person';
import { Code } from '../support/source';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'ComboBoxField',
  asksFor: 'a list of free entries',
  valueType: 'string[], or one value',
  advice: 'Use `MultiSelectField` or `SelectField` if only known choices are allowed and they should be in view.',
  keywords: ['tags', 'autocomplete', 'typeahead', 'chips', 'async select'],
  keyboard: {
    Enter: 'Adds the typed text, or the highlighted option.',
    'Down, Up': 'Opens the list, and moves through it.',
    Backspace: 'With no text typed, removes the last entry.',
    Escape: 'Closes the list.',
  },
  screenReader:
    'A combo box, named by the label, that is expanded or collapsed. Each entry has a button that is named for removing it.',
  props: { path: 'indices', label: 'Indices' },
  role: 'combobox',
  emptyOutput: [],
  stored: ['audit-*'],
  showsStored: () => sees('audit-*'),
  keys: 'logs-*{Enter}metrics-*{Enter}',
  edited: ['logs-*', 'metrics-*'],
});

export default { ...stories.meta, title: 'Widgets/ComboBoxField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const ItemRules = stories.variation(
  'An entry that an item rule refuses stays in the input, and blocks the form until it is mended or removed.',
  { validations: new Code([eachItem(indexPattern())], '[eachItem(indexPattern())]') },
  async (onSave) => {
    await type('Indices', 'logs?{Enter}');
    await seesError('Indices', 'Remove the ?.');
    await type('Indices', '{Backspace}-*{Enter}');
    await saves(onSave, { indices: ['logs-*'] });
  },
);

export const OneOfTheOptions = stories.variation(
  'With `singleSelection`, the value is no list. With `isFreeEntry={false}`, it must be an option.',
  {
    path: 'region',
    label: 'Region',
    singleSelection: true,
    isFreeEntry: false,
    options: [
      { value: 1, label: 'Europe' },
      { value: 2, label: 'Asia' },
    ],
  },
  async (onSave) => {
    await type('Region', 'Mars{Enter}');
    await seesError('Region', 'Choose one of the options.');
    await replace('Region', 'as');
    await click('option', 'Asia');
    await saves(onSave, { region: 2 });
  },
);

export const LoadedOptions = stories.variation(
  '`loadOptions` is called when the box gets the focus, and after each pause in typing.',
  {
    loadOptions: new Code(
      async (query: string) => [`${query}-2025`, `${query}-2026`],
      'async (query) => [`${query}-2025`, `${query}-2026`]',
    ),
  },
  async (onSave) => {
    await type('Indices', 'logs');
    await click('option', 'logs-2026');
    await userEvent.keyboard('{Escape}');
    await saves(onSave, { indices: ['logs-2026'] });
  },
);

export const StoredIds = stories.variation(
  '`resolveOptions` names stored ids that no option does. Options may stand in groups, and `addsOnBlur={false}` drops a search that is left unfinished.',
  {
    path: 'teams',
    label: 'Teams',
    defaultValue: [7],
    isFreeEntry: false,
    addsOnBlur: false,
    options: [
      {
        label: 'Platform',
        options: [
          { value: 1, label: 'Storage' },
          { value: 2, label: 'Network' },
        ],
      },
    ],
    resolveOptions: new Code(
      async (ids: unknown[]) => ids.map((value) => ({ value, label: `Team ${value}` })),
      'async (ids) => ids.map((value) => ({ value, label: `Team ${value}` }))',
    ),
  },
  async (onSave) => {
    await sees('Team 7');
    await type('Teams', 'network{Enter}sto');
    await saves(onSave, { teams: [7, 2] });
  },
);
