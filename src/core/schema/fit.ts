import { isBlankText, isRecord } from '../data/plain-data';
import type { FormOptions } from '../types/form';
import type { Described } from '../types/schema';

export interface Fitted extends Described {
  /** Set for data that is held whole, since it has not the shape that the schema describes: the empty data of that shape. */
  blank?: object;
}

/** Data that a node cannot take apart, such as an expression where a list belongs, becomes one field. So it is never lost. */
export function fit(entry: Described, data: unknown, options: FormOptions): Fitted {
  const kind = entry['~kind'];
  if (kind === 'section' || data == null) return entry;
  if (kind === 'field')
    return options.isExpression?.(data) ? { ...entry, config: { ...entry.config, deserializer: undefined } } : entry;
  const isList = kind === 'rows';
  if (isBlankText(data) || (isList ? Array.isArray(data) : isRecord(data))) return entry;
  const expected = isList ? 'a list' : 'keys with values';
  const { label, helpText, showIf } = entry.config;
  const validations = [() => ({ code: 'ERR_TYPE', expected, message: `Enter ${expected} instead.` })];
  return { '~kind': 'field', config: { label, helpText, showIf, validations }, blank: isList ? [] : {} };
}
