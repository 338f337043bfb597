import { inPlace, type Schema } from './schema';

export const MAX_SUBSCHEMAS = 100_000;
export const MAX_NESTING = 100;

/** An error about a schema. `place` is a JSON pointer, after the name of the document if that is one of `refs`. */
export const schemaError = (place: string, problem: string): Error =>
  new Error(`Invalid schema at "${place.length > 200 ? `${place.slice(0, 200)}…` : place}": ${problem}`);

export const tooLarge = (place: string): Error =>
  schemaError(place, `it has over ${MAX_SUBSCHEMAS.toLocaleString('en')} subschemas. Use a part of it.`);

export const tooDeep = (place: string): Error =>
  schemaError(place, `it nests over ${MAX_NESTING} levels deep. Flatten it.`);

/** An `allOf` that lists its own schema beside others means the same without it. */
export function dropSelfInclusion(schema: Schema): void {
  const others = schema.allOf?.filter((member) => !(member.$ref && member.allOf![0] === schema));
  if (others?.length) schema.allOf = others;
}

/** Refuses references that go round, or multiply, while they judge one and the same value. No validator would return. */
export function checkExpansion(places: ReadonlyMap<Schema, string>): void {
  const measured = new Map<Schema, { size: number; height: number } | 'open'>();

  function measure(schema: Schema, depth: number, outerPlace: string): { size: number; height: number } {
    const place = places.get(schema) ?? outerPlace;
    const known = measured.get(schema);
    if (known === 'open') throw schemaError(outerPlace, `it leads back to "${place}" for the same value, without end.`);
    if (depth + (known?.height ?? 0) > MAX_NESTING) throw tooDeep(place);
    if (known) return known;
    measured.set(schema, 'open');
    const result = { size: 1, height: 0 };
    for (const inner of inPlace(schema)) {
      const { size, height } = measure(inner, depth + 1, place);
      result.size += size;
      result.height = Math.max(result.height, height + 1);
    }
    if (result.size > MAX_SUBSCHEMAS) throw tooLarge(place);
    measured.set(schema, result);
    return result;
  }

  places.forEach((place, schema) => measure(schema, 0, place));
}
