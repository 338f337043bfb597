import { isBlankText } from '../core/internal';
import { mapText } from './formatters';

/** A serializer that removes the spaces around text. */
export const trim = <Value>(value: Value): Value => mapText(value, (text) => text.trim());

/** A serializer that turns JSON text into its data. Blank text stays as it is. */
export const parseJson = (value: unknown): unknown =>
  typeof value === 'string' && !isBlankText(value) ? JSON.parse(value) : value;

/** A deserializer that turns data into indented JSON text. A field with no value stays blank. */
export const stringifyJson = (value: unknown): string =>
  value === undefined || value === '' ? '' : JSON.stringify(value, null, 2);
