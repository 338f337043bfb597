import { Code, keyOf, literal } from './source';
import type { WidgetExample } from './widget-example';

/** The TypeScript type of which `value` is a typical member. */
export function typeOfSample(value: unknown): string {
  if (value instanceof File) return 'File';
  if (Array.isArray(value)) return `${value.length ? typeOfSample(value[0]) : 'string'}[]`;
  if (typeof value !== 'object') return typeof value;
  const members = Object.entries(value!).map(([key, part]) => `${keyOf(key)}: ${typeOfSample(part)}`);
  return `{ ${members.join('; ')} }`;
}

type Choice = string | number | { value?: unknown; options?: Choice[] };

const valuesOfOptions = (options: readonly Choice[]): unknown[] =>
  options.flatMap((one) => (typeof one !== 'object' ? one : one.options ? valuesOfOptions(one.options) : one.value));

/** The type of what a widget with these props puts in the data. */
export function dataTypeOf(example: WidgetExample, props: Record<string, unknown> = example.props): string {
  const { options, singleSelection, resolveOptions } = props;
  if (!options) return example.dataType ?? typeOfSample(example.stored);
  const values = valuesOfOptions((options instanceof Code ? options.value : options) as Choice[]);
  const isOpen = options instanceof Code || resolveOptions || !values.length;
  const names = isOpen ? [typeof (values[0] ?? '')] : values.map((value) => literal(value));
  const one = names.join(' | ');
  if (singleSelection || !Array.isArray(example.stored)) return one;
  return names.length > 1 ? `(${one})[]` : `${one}[]`;
}
