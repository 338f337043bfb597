import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { composeStories } from '@storybook/react';
import { afterAll, describe, expect, it } from 'vitest';
import { ROWS, type Design } from '../../stories/builder/design';
import { fieldsOf, planOf } from '../../stories/builder/plan';
import { WIDGETS } from '../../stories/builder/widgets';
import { fileOf, writeComponent } from '../../stories/builder/write-component';
import { writeStory } from '../../stories/builder/write-story';
import { WIDGET_EXAMPLES } from '../../stories/support/widget-examples';
import { compile } from '../support/compile';

const FOLDER = '.tmp/builder';

const rulesOf = (widget: string) => [...WIDGETS.get(widget)!.rules.keys()];

const ODD_TEXTS = [
  '"} /><b a={\'',
  '`${alert(1)}` \\',
  '&amp; */ <x>',
  'cluster.name[0]',
  '__proto__',
  '8080',
  'größe 😀\u200b',
  'toString',
];
const oddFields = (suffix: string) =>
  ODD_TEXTS.map((text) => ({ widget: 'TextField', name: text, label: text + suffix }));

const DESIGNS: Design[] = [
  { name: 'Empty' },
  {
    name: 'EveryWidget',
    entries: WIDGET_EXAMPLES.map(({ name }) => ({ widget: name, rules: ['required'] })),
  },
  {
    name: 'Rules',
    entries: [
      { widget: 'TextField', rules: ['required', 'email'] },
      { widget: 'PasswordField', rules: ['minLength', 'lowercase'], arguments: { minLength: 40 } },
      {
        widget: 'TextField',
        rules: ['pattern', 'withoutChars'],
        arguments: { pattern: '^\\d+/?$', withoutChars: "'); url(" },
      },
      { widget: 'NumberField', rules: ['port', 'min'], arguments: { min: 9300 } },
      { widget: 'TextAreaField', rules: ['pattern', 'maxLength'], arguments: { pattern: '(', maxLength: '' } },
      { widget: 'ComboBoxField', rules: ['minItems'], arguments: { minItems: 3 } },
      { widget: 'ComboBoxField', rules: ['ipAddress'] },
      { widget: 'CheckBoxGroupField', options: ['a', "it's", 'c'], rules: ['minItems'], arguments: { minItems: 2 } },
      {
        widget: ROWS,
        label: 'Hosts',
        fields: [
          { widget: 'TextField', rules: ['cidr'] },
          { widget: 'SelectField', options: ['"x"', 'y'] },
        ],
      },
    ],
  },
  {
    name: 'OddTexts',
    entries: [...oddFields(''), { widget: ROWS, name: 'a.b', label: '{rows}', fields: oddFields(' in a row') }],
  },
  { name: 'Impossible', entries: [{ widget: 'TextField', rules: ['email', 'ipAddress'] }] },
];

const plans = DESIGNS.map(planOf);
const planNamed = (name: string) => plans.find((plan) => plan.name === name)!;

const files = Object.fromEntries(
  plans.flatMap((plan) => [
    [`${FOLDER}/${fileOf(plan)}`, writeComponent(plan)],
    [`${FOLDER}/${fileOf(plan)}.stories`, writeStory(plan)],
  ]),
);

describe('the code that the builder writes', () => {
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, code] of Object.entries(files)) writeFileSync(`${name}.tsx`, code);
  afterAll(() => rmSync(FOLDER, { recursive: true }));

  it('compiles', () => {
    expect(compile(Object.fromEntries(Object.entries(files).map(([name, code]) => [`../${name}`, code])))).toEqual([]);
  });

  it.each(plans)('passes its own story: $name', async (plan) => {
    const stories = composeStories(
      await import(/* @vite-ignore */ `${process.cwd()}/${FOLDER}/${fileOf(plan)}.stories.tsx`),
    );
    expect(Object.keys(stories)).toEqual([plan.name === 'Impossible' ? 'Refused' : 'Saved']);
    for (const story of Object.values<{ run(): Promise<void> }>(stories)) await story.run();
  });
});

it('keeps names and labels as they were typed, but for a name that no key can have', () => {
  const fields = fieldsOf(planNamed('OddTexts')).slice(0, ODD_TEXTS.length);
  expect(fields.map(({ label }) => label)).toEqual(ODD_TEXTS);
  expect(fields.map(({ name }) => name)).toEqual(ODD_TEXTS.map((text) => text.replace('__proto__', 'proto')));
});

it('numbers a label or a name that is taken', () => {
  const { entries } = planOf({ entries: [{ widget: 'TextField' }, { widget: 'NumberField', label: ' Name ' }] });
  expect(entries).toMatchObject([
    { label: 'Name', name: 'name' },
    { label: 'Name 2', name: 'name2' },
  ]);
});

it('offers each widget the rules that suit its value', () => {
  expect(rulesOf('TextField')).toEqual(expect.arrayContaining(['required', 'email', 'maxLength', 'cron']));
  expect(rulesOf('TextField')).not.toContain('minItems');
  expect(rulesOf('ToggleField')).toEqual(['accepted', 'required']);
  expect(rulesOf('RadioGroupField')).toEqual(['required']);
  expect(rulesOf('DatePickerField')).toEqual(expect.arrayContaining(['minDate', 'maxDate']));
  expect(rulesOf('FilePickerField')).toEqual(expect.arrayContaining(['fileType', 'maxFileSize']));
  expect(writeComponent(planNamed('Rules'))).toContain('validations={[eachItem(ipAddress())]}');
});
