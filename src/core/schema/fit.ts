import { isBlankText, isPlainObject, isRecord } from '../data/plain-data';
import { typeCheckFor } from '../field-types';
import type { FormOptions } from '../types/form';
import type { Described } from '../types/schema';

export interface Fitted extends Described {
  /** Set for data that is held whole, since it has not the shape that the schema describes: the empty data of that shape. */
  blank?: object;
}

/** Data that a node cannot take apart, such as an expression where a list belongs, becomes one field. So it is never lost. */
export function fit(entry: Described, data: unknown, options: FormOptions): Fitted {
  const kind = entry['~kind'];
  if (kind === 'section' || kind === 'wrapper' || data === undefined) return entry;
  const isExpression = data !== null && options.isExpression?.(data);
  if (kind === 'field')
    return isExpression ? { ...entry, config: { ...entry.config, deserializer: undefined } } : entry;
  const isList = kind === 'rows';
  const fits = isList ? Array.isArray : isRecord;
  if ((fits(data) && !isExpression) || (!entry.isStrict && (data === null || isBlankText(data)))) return entry;
  const expected = isList ? 'a list' : 'keys with values';
  const { label, helpText, showIf } = entry.config;
  const error = { code: 'ERR_TYPE', expected, message: `Enter ${expected} instead.` };
  const validations = [({ value }: { value: unknown }) => (fits(value) ? undefined : error)];
  return { '~kind': 'field', config: { label, helpText, showIf, validations }, blank: isList ? [] : {} };
}

/** These show any single value as it is, and change it only when someone types. */
const SHOWS_TEXT = /^(text|textarea|number)$/;

/** Whether a field's widget would show a value as something else, and make it that at the first click. */
export function isMisfit({ config, isStrict }: Described, value: unknown): boolean {
  const { type = 'text', serializer } = config;
  const isWhole = Array.isArray(value) || isPlainObject(value);
  if (!isWhole && SHOWS_TEXT.test(type)) return false;
  const check = typeCheckFor({ ...config, type, serializer: isWhole || isStrict ? undefined : serializer });
  return check?.(value)?.code === 'ERR_TYPE';
}

/** A misfit as what its place expects, if nothing is lost by that: a value as a list of one, or the other way round. */
export function mendedFor(entry: Fitted, value: unknown): unknown {
  if (value === null || isBlankText(value)) return;
  const mended = Array.isArray(value) ? (value.length === 1 ? value[0] : undefined) : [value];
  if (!entry.blank) return isMisfit(entry, mended) ? undefined : mended;
  return (Array.isArray(entry.blank) ? Array.isArray(mended) : isRecord(mended)) ? mended : undefined;
}
