import type { ReactNode } from 'react';
import { inputs, keystrokes, same, show, type Step } from '../steps';

export interface SchemaFormProps {
  schema: object;
  data: object;
}

const PER_SECTION = 20;

/** Mostly text, as in real settings. */
const KINDS: [schema: object, value: unknown][] = [
  [{ type: 'string', minLength: 1 }, 'text'],
  [{ type: 'string', maxLength: 100 }, 'more text'],
  [{ type: 'integer', minimum: 0 }, 1],
  [{ type: 'boolean' }, true],
  [{ type: 'string', enum: ['low', 'middle', 'high'] }, 'low'],
];

const objectOf = (count: number, name: string, valueAt: (index: number) => unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${name}${index}`, valueAt(index)]));

function settingsOf(size: number): SchemaFormProps {
  const kindAt = (index: number) => KINDS[index % KINDS.length]!;
  const field = (index: number) => ({ ...kindAt(index)[0], description: `What setting ${index} does.` });
  const section = () => ({
    type: 'object',
    required: ['setting0'],
    properties: objectOf(PER_SECTION, 'setting', field),
  });
  const sections = Math.ceil(size / PER_SECTION);
  return {
    schema: { type: 'object', properties: objectOf(sections, 'section', section) },
    data: objectOf(sections, 'section', () => objectOf(PER_SECTION, 'setting', (index) => kindAt(index)[1])),
  };
}

const textInputs = () => [...inputs()].filter(({ value }) => value === 'text');

/** Opens a new schema with `size` values, all of which must be drawn, and types into the middle of it. */
export function schemaSteps(SchemaForm: (props: SchemaFormProps) => ReactNode): Record<string, Step> {
  let props: SchemaFormProps;
  let count: number;
  return {
    mount: {
      prepare(size) {
        show(null);
        props = settingsOf(size);
        count = size / KINDS.length;
      },
      run: () => show(<SchemaForm {...props} />),
      check: () => same(textInputs().length, count),
    },
    keystroke: keystrokes(() => textInputs()[count >> 1]!),
  };
}
