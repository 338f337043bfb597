import { validate, type OutputUnit, type Schema as ValidatorSchema } from '@cfworker/json-schema';
import type { Schema } from '../reading/schema';

const FREE_STEPS = 20_000;
const STEPS_PER_VALUE = 500;

export const countValues = (data: unknown): number =>
  typeof data === 'object' && data ? Object.values(data).reduce((sum: number, item) => sum + countValues(item), 1) : 1;

/** Data as it would be sent: no `undefined`, and a date as its text. */
export const toJson = (data: unknown): unknown => (typeof data === 'object' ? JSON.parse(JSON.stringify(data)) : data);

/** What the validator finds wrong. It throws if the check goes on for too long, as overlapping recursive branches can. */
export function faultsOf(schema: Schema, json: unknown, stopsEarly = true): OutputUnit[] {
  let steps = 0;
  let limit: number | undefined;
  const lookup = {
    get step() {
      if (++steps > FREE_STEPS && steps > (limit ??= FREE_STEPS + STEPS_PER_VALUE * countValues(json))) {
        throw new RangeError(`Checking the data follows over ${limit} references.`);
      }
      return true;
    },
  };
  return validate(json, schema as ValidatorSchema, '2020-12', lookup, stopsEarly).errors;
}

/** Whether a schema allows a value. One that cannot be checked is not allowed. */
export function accepts(schema: Schema, json: unknown): boolean {
  try {
    return !faultsOf(schema, json).length;
  } catch {
    return false;
  }
}
