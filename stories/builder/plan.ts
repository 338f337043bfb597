import type { ValidationFunc } from 'hookfields';
import { dataTypeOf } from '../support/data-type';
import type { Code } from '../support/source';
import { faultInName, FORM_NAME, ROWS, type Design, type EntryDesign, type FieldDesign } from './design';
import { accepts, forEachItem, makeRule } from './rules';
import { samplesFor } from './samples';
import { WIDGETS, type KnownWidget } from './widgets';

interface Named {
  /** Its key in the data. */
  name: string;
  label: string;
}

export interface PlannedField extends Named {
  widget: string;
  /** Its props, but for the form, the path, the label and the rules. */
  props: Record<string, unknown>;
  rules: Code<ValidationFunc>[];
  type: string;
  /** The data may lack it. */
  isOptional: boolean;
  isHidden: boolean;
  /** What the story enters, and whether the rules accept that. */
  sample: unknown;
  isAccepted: boolean;
}

export interface PlannedRows extends Named {
  fields: PlannedField[];
}

/** A design with its blanks filled and its faults left out. The preview draws it, and the writers write it. */
export interface Plan {
  name: string;
  entries: (PlannedField | PlannedRows)[];
}

export const isRows = (entry: PlannedField | PlannedRows): entry is PlannedRows => 'fields' in entry;

export const fieldsOf = ({ entries }: Plan): PlannedField[] =>
  entries.flatMap((entry) => (isRows(entry) ? entry.fields : entry));

/** As a browser shows it, and so as a test finds it. */
const asShown = (text = '') => text.replace(/\s+/g, ' ').trim();

const camelCase = (label: string) =>
  (label.toLowerCase().match(/[\p{L}\d]+/gu) ?? ['field'])
    .map((word, at) => (at ? word.replace(/^./u, (first) => first.toUpperCase()) : word))
    .join('');

function claim(taken: Set<string>, wish: string, joint: string): string {
  let text = wish;
  for (let count = 2; taken.has(text); count++) text = `${wish}${joint}${count}`;
  taken.add(text);
  return text;
}

/** A story finds a field by its label, so no two in a form have the same. Names differ within one object. */
interface Taken {
  labels: Set<string>;
  names: Set<string>;
}

function nameIn(taken: Taken, { label: givenLabel, name = '' }: FieldDesign, usualLabel: string): Named {
  const label = asShown(givenLabel) || usualLabel;
  const key = (!faultInName(name) && name.trim()) || camelCase(label);
  return { label: claim(taken.labels, label, ' '), name: claim(taken.names, key, '') };
}

function rulesOf(widget: KnownWidget, design: FieldDesign): Code<ValidationFunc>[] {
  return (design.rules ?? []).flatMap((name) => {
    const rule = widget.rules.get(name);
    if (!rule) return [];
    try {
      const made = makeRule(rule, design.arguments?.[name]);
      return rule.isPerItem ? forEachItem(made) : made;
    } catch {
      // The builder shows this fault at the argument's field.
      return [];
    }
  });
}

function planField(design: FieldDesign, taken: Taken): PlannedField[] {
  const widget = WIDGETS.get(design.widget ?? '');
  if (!widget) return [];
  const { example } = widget;
  const { path: _path, helpText: _helpText, label, ...usual } = example.props;
  const options = widget.hasOptions ? [...new Set(design.options?.map(asShown))].filter(Boolean) : [];
  const props = {
    ...usual,
    ...(options.length && { options }),
    ...(example.isHidden && { defaultValue: example.stored }),
  };
  const rules = rulesOf(widget, design);
  const limits = Object.values(design.arguments ?? {}).filter((value) => typeof value === 'number');
  const samples = samplesFor(example, limits, options);
  const accepted = samples.find((sample) => rules.every((rule) => accepts(rule, sample)));
  const isAlwaysThere = example.isHidden || example.emptyOutput !== undefined;
  return [
    {
      ...nameIn(taken, design, label),
      widget: example.name,
      props,
      rules,
      type: dataTypeOf(example, props),
      isOptional: !isAlwaysThere && !rules.some(({ text }) => text === 'required()'),
      isHidden: !!example.isHidden,
      sample: accepted ?? samples[0],
      isAccepted: accepted !== undefined,
    },
  ];
}

function planRows(design: EntryDesign, taken: Taken): PlannedRows[] {
  const named = nameIn(taken, design, 'Rows');
  const inRow = { labels: taken.labels, names: new Set<string>() };
  const fields = (design.fields ?? []).flatMap((field) => planField(field, inRow));
  return fields.length ? [{ ...named, fields }] : [];
}

export function planOf({ name = '', entries = [] }: Design): Plan {
  const taken = { labels: new Set<string>(), names: new Set<string>() };
  return {
    name: FORM_NAME.test(name) ? name : 'My',
    entries: entries.flatMap((entry): Plan['entries'] =>
      entry.widget === ROWS ? planRows(entry, taken) : planField(entry, taken),
    ),
  };
}
