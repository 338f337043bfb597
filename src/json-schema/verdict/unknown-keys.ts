import { getOwn, isPlainObject, setOwn } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { declaredFor, inPlaceDeep, isForbidden, schemasAt, schemasAtIndex } from '../shapes/parts';

/** What a schema library takes in and gives out at one place. */
export interface Sides {
  input: Schema[];
  output: Schema[];
}

const describing = (schemas: Schema[]) => schemas.filter((schema) => !isForbidden([schema]));

/**
 * Zod's objects strip the keys that they do not name, such as a record's id. This puts those back from the data that was
 * parsed. It stops at a transform, whose output has no schema, and may have any shape or order.
 */
export function withUnknownKeys(parsed: unknown, data: unknown, sides: Sides): unknown {
  const [input, output] = [inPlaceDeep(sides.input), inPlaceDeep(sides.output)];
  if (Array.isArray(parsed) && Array.isArray(data) && parsed.length === data.length) {
    const at = (index: number) => ({ input: schemasAtIndex(input, index), output: schemasAtIndex(output, index) });
    return parsed.map((item, index) => withUnknownKeys(item, data[index], at(index)));
  }
  if (!isPlainObject(parsed) || !isPlainObject(data) || !output.some(({ type }) => type?.includes('object')))
    return parsed;
  const result = { ...parsed };
  for (const key of Object.keys(data)) {
    const value = getOwn(data, key);
    if (Object.hasOwn(parsed, key)) {
      const inner = { input: describing(schemasAt(input, key)), output: describing(schemasAt(output, key)) };
      setOwn(result, key, withUnknownKeys(getOwn(parsed, key), value, inner));
    } else if (!input.some((part) => declaredFor(part, key).length)) setOwn(result, key, value);
  }
  return result;
}
