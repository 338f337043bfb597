import { validate, type OutputUnit, type Schema as ValidatorSchema } from '@cfworker/json-schema';
import type { Schema } from '../reading/schema';

const ALLOWANCE = { free: 20_000, perValue: 500 };
const SMALL_ALLOWANCE = { free: 200, perValue: 20 };

export const countValues = (data: unknown): number =>
  typeof data === 'object' && data ? Object.values(data).reduce((sum: number, item) => sum + countValues(item), 1) : 1;

/** Data as it would be sent: no `undefined`, and a date as its text. */
export const toJson = (data: unknown): unknown => (typeof data === 'object' ? JSON.parse(JSON.stringify(data)) : data);

/** It throws once the check has followed more references than `free`, and `perValue` more for each value. */
function check(schema: Schema, json: unknown, stopsEarly: boolean, { free, perValue }: typeof ALLOWANCE): OutputUnit[] {
  let steps = 0;
  let limit: number | undefined;
  const lookup = {
    get step() {
      if (++steps > free && steps > (limit ??= free + perValue * countValues(json))) {
        throw new RangeError(`Checking the data follows over ${limit} references.`);
      }
      return true;
    },
  };
  return validate(json, schema as ValidatorSchema, '2020-12', lookup, stopsEarly).errors;
}

/** What the validator finds wrong. It throws if the check goes on for too long, as overlapping recursive branches can. */
export const faultsOf = (schema: Schema, json: unknown, stopsEarly = true): OutputUnit[] =>
  check(schema, json, stopsEarly, ALLOWANCE);

/** Each level of the data asks about its branches again, so one that has run out of steps gets few from then on. */
const spendthrifts = /* @__PURE__ */ new WeakSet<Schema>();

/** Whether a schema allows a value, for picking a branch. One that cannot be checked is not allowed. */
export function accepts(schema: Schema, json: unknown): boolean {
  try {
    return !check(schema, json, true, spendthrifts.has(schema) ? SMALL_ALLOWANCE : ALLOWANCE).length;
  } catch (cause) {
    if (cause instanceof RangeError) spendthrifts.add(schema);
    return false;
  }
}
