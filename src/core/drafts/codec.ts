import { getOwn, isPlainObject, setOwn } from '../data/plain-data';
import type { Json } from './format';

/** What `encode` gives for a value that cannot be stored, such as a file or an instance of a class. */
export const UNSTORABLE = /* @__PURE__ */ Symbol();

/** Says which parts of a value may be stored. */
export interface Sieve {
  /** The sieve for one part, or nothing if that part is held back. */
  at(key: string): Sieve | undefined;
  /** A part that cannot be stored is held back too, and does not spoil the whole. */
  readonly isLenient?: boolean;
}

const ALL: Sieve = { at: () => ALL };

interface Moment {
  clone(): Moment;
  add(milliseconds: number): Moment;
}

const isMoment = (value: unknown): value is Moment => getOwn(value, '_isAMomentObject') === true;

const isA = (value: unknown, name: string) => Object.prototype.toString.call(value) === `[object ${name}]`;

const tagged = ($: string, value: Json | typeof UNSTORABLE) => (value === UNSTORABLE ? value : { $, value });

function encodeParts(value: object, sieve: Sieve): Json | typeof UNSTORABLE {
  const isList = Array.isArray(value);
  const parts: [string, Json][] = [];
  for (const [key, part] of Object.entries(isList ? [...value] : value)) {
    const inner = sieve.at(key);
    const json = inner ? encode(part, inner) : UNSTORABLE;
    if (json === UNSTORABLE && inner && !sieve.isLenient) return json;
    parts.push([key, json === UNSTORABLE ? { $: 'withheld' } : json]);
  }
  if (isList) return parts.map(([, json]) => json);
  return '$' in value ? tagged('object', parts) : Object.fromEntries(parts);
}

/** A value as JSON. What JSON lacks becomes an object with the key `$`. */
export function encode(value: unknown, sieve = ALL): Json | typeof UNSTORABLE {
  if (value === undefined) return { $: 'undefined' };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : tagged('number', String(value));
  if (typeof value === 'bigint') return tagged('bigint', String(value));
  if (isA(value, 'Date') || isMoment(value)) return tagged(isMoment(value) ? 'moment' : 'date', encode(Number(value)));
  if (isA(value, 'Set')) return tagged('set', encodeParts([...(value as Set<unknown>)], sieve));
  if (isA(value, 'Map')) return tagged('map', encodeParts([...(value as Map<unknown, unknown>)], sieve));
  return Array.isArray(value) || isPlainObject(value) ? encodeParts(value, sieve) : UNSTORABLE;
}

function decodeParts(parts: [unknown, Json][], standing: unknown): object {
  const result = {};
  for (const [key, json] of parts) {
    const part = key === '__proto__' ? undefined : decode(json, getOwn(standing, String(key)));
    if (part !== undefined) setOwn(result, String(key), part);
  }
  return result;
}

/**
 * The value that some JSON stands for. `standing` is the value that it replaces, which gives the parts that were held
 * back, and the class for a Moment. It throws for a tag whose value is damaged.
 */
export function decode(json: Json, standing?: unknown): unknown {
  if (typeof json !== 'object' || !json) return json;
  // A position in a list may be another record's by now.
  if (Array.isArray(json)) return json.map((item) => decode(item));
  if (!Object.hasOwn(json, '$')) return decodeParts(Object.entries(json), standing);
  if (json.$ === 'withheld') return standing;
  if (json.$ === 'object') return decodeParts(json.value as [string, Json][], standing);
  const value = decode(json.value!) as never;
  if (json.$ === 'moment' && isMoment(standing)) return standing.clone().add(value - Number(standing));
  if (json.$ === 'date' || json.$ === 'moment') return new Date(Number(value));
  if (json.$ === 'number') return Number(value);
  if (json.$ === 'bigint') return BigInt(value);
  if (json.$ === 'set') return new Set(value);
  return json.$ === 'map' ? new Map(value) : undefined;
}
