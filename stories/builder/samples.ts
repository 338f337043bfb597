import { dataTypeOf } from '../support/data-type';
import type { WidgetExample } from '../support/widget-example';
import { RULES } from './rules';

/** A story would take too long to enter more characters, or more entries. */
const LONGEST = { text: 300, list: 30 };

const ACCEPTED = [...RULES.values()].flatMap(({ example }) => example.accepted);

const isPlainText = (value: unknown): value is string =>
  typeof value === 'string' && /^[!-~]([ -~]*[!-~])?$/.test(value);

const around = (limits: number[]) => limits.flatMap((limit) => [limit, Math.ceil(limit), Math.floor(limit)]);

const sizes = (limits: number[], most: number) =>
  around(limits).filter((size) => Number.isInteger(size) && size > 0 && size <= most);

const texts = (limits: number[]) => [
  ...ACCEPTED.filter(isPlainText),
  ...sizes(limits, LONGEST.text).map((length) => 'a'.repeat(length)),
  ...around(limits).map(String),
];

export const takesAnyWords = ({ valueType }: WidgetExample): boolean => valueType.startsWith('string[]');

/** Values for a widget that takes whatever is typed: what the validators' pages accept, and what lies at the `limits`. */
function freeSamples(example: WidgetExample, limits: number[]): unknown[] {
  if (takesAnyWords(example)) {
    const lists = sizes(limits, LONGEST.list).map((length) => Array.from({ length }, (_, at) => `entry-${at + 1}`));
    return [...lists, ...texts(limits).map((text) => [text])];
  }
  if (example.valueType === 'number' && !('max' in example.props))
    return [...ACCEPTED.filter((value) => Number.isFinite(value) && !Object.is(value, -0)), ...around(limits)];
  return example.valueType === 'string' || dataTypeOf(example) === 'string | null' ? texts(limits) : [];
}

/** Values that a story can enter in a widget, and that it then gives back as they are. The first is the most natural. */
export function samplesFor(example: WidgetExample, limits: number[] = [], options: string[] = []): unknown[] {
  if (example.isHidden) return [example.stored];
  const isList = Array.isArray(example.stored);
  if (options.length) return options.map((option, at) => (isList ? options.slice(0, at + 1) : option));
  const shownWithIt = [...RULES.values()].flatMap((rule) =>
    rule.example.widget === example.name ? rule.example.accepted : [],
  );
  const files = shownWithIt.filter((value) => Array.isArray(value) && value[0] instanceof File);
  // In code, a file is only a name.
  const emptied = (value: unknown) =>
    Array.isArray(value) ? value.map((item) => (item instanceof File ? new File([], item.name) : item)) : value;
  return [example.edited, example.stored, ...files, ...freeSamples(example, limits)].map(emptied);
}
