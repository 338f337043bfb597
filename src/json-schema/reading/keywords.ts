import { isEqual } from '../../core/internal';
import { placeIn, type Written } from './documents';
import { checkedFormat } from './formats';
import { schemaError } from './limits';
import { readPattern } from './patterns';
import { JSON_TYPES, type Notes, type Schema } from './schema';

const TYPE_NAMES: readonly unknown[] = [...JSON_TYPES, 'integer'];

const COUNTS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minContains',
  'maxContains',
  'minProperties',
  'maxProperties',
] as const;

const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

const textIn = (...values: unknown[]) =>
  values.find((value): value is string => typeof value === 'string' && !!value.trim())?.trim();

export function readKeys(keys: unknown, place: string): string[] {
  if (Array.isArray(keys) && keys.every((key) => typeof key === 'string')) return keys;
  throw schemaError(place, 'expected a list of keys, such as ["name"].');
}

/** A note of the wrong type is passed over, since it cannot change a verdict. */
export function readNotes(written: Written): Notes {
  const { examples, example, deprecated, deprecationMessage } = written;
  return {
    title: textIn(written.title),
    description: textIn(written.description, written.markdownDescription),
    default: written.default,
    examples: Array.isArray(examples) ? examples : example === undefined ? undefined : [example],
    deprecated: !!(deprecated || deprecationMessage) || undefined,
    readOnly: written.readOnly === true || undefined,
    writeOnly: written.writeOnly === true || undefined,
    contentMediaType: textIn(written.contentMediaType),
    formatName: textIn(written.format),
  };
}

function readType({ type, nullable }: Written, place: string): Schema['type'] {
  if (type === undefined) return;
  const names = [type].flat();
  const wrong = names.findIndex((name) => !TYPE_NAMES.includes(name));
  if (wrong < 0) return [...names, ...(nullable === true ? ['null'] : [])] as Schema['type'];
  throw schemaError(place, `${JSON.stringify(names[wrong])} is no type. Use one of: ${TYPE_NAMES.join(', ')}.`);
}

/** The keywords that judge a value by themselves, with no subschema. */
export function readAssertions(written: Written, place: string): Schema {
  const read = <Value>(keyword: string, isRight: (value: never) => boolean, expected: string) => {
    const value = written[keyword];
    if (value === undefined || isRight(value as never)) return value as Value | undefined;
    throw schemaError(placeIn(place, keyword), `expected ${expected}.`);
  };
  const isCount = (value: number) => Number.isInteger(value) && value >= 0;
  const isBoolean = (value: unknown) => typeof value === 'boolean';

  const schema: Schema = {
    type: readType(written, placeIn(place, 'type')),
    enum: read('enum', Array.isArray, 'a list of values'),
    uniqueItems: read('uniqueItems', isBoolean, 'true or false'),
    multipleOf: read('multipleOf', (value: number) => Number.isFinite(value) && value > 0, 'a number above 0'),
    format: checkedFormat(textIn(written.format)),
  };
  if (written.const !== undefined) {
    schema.enum = (schema.enum ?? [written.const]).filter((value) => isEqual(value, written.const));
  }
  if (written.pattern !== undefined) schema.pattern = readPattern(written.pattern, placeIn(place, 'pattern'));
  if (written.required !== undefined) schema.required = readKeys(written.required, placeIn(place, 'required'));
  for (const keyword of COUNTS) schema[keyword] = read(keyword, isCount, 'a whole number, 0 or more');
  for (const [inclusive, exclusive] of BOUNDS) {
    const bound = read<number>(inclusive, Number.isFinite, 'a number');
    // In draft 4 and OpenAPI 3.0, it is a switch on the other keyword.
    if (written[exclusive] === true) schema[exclusive] = bound;
    else {
      schema[inclusive] = bound;
      if (written[exclusive] !== false) schema[exclusive] = read(exclusive, Number.isFinite, 'a number');
    }
  }
  return schema;
}
