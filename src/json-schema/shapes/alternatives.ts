import { getOwn, isEqual, isPlainObject, type JsonType } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { accepts } from '../verdict/accepts';
import { closedChoicesOf } from './choices';
import { discriminatorOf } from './discriminator';
import { admits, declaredFor, keysOf, narrow, partsOf, requiredOf, schemasAt, unionsOf, type Parts } from './parts';

const MAX_ALTERNATIVES = 300;

/** One way to satisfy a schema with a value of some type. */
export interface Alternative {
  parts: Parts;
  /** The parts that only this alternative has, those of the innermost branch first. */
  own: Parts;
}

/** Whether a branch brings fields of its own. One that only constrains the others, as `required` does, is no choice to offer. */
function bringsFields(branch: Schema, known: ReadonlySet<string>): boolean {
  const parts = partsOf([branch]);
  const hasInner = ({ patternProperties, additionalProperties, items, prefixItems }: Schema) =>
    patternProperties || additionalProperties?.type?.length || additionalProperties?.allOf || items || prefixItems;
  return (
    parts.some(hasInner) ||
    keysOf(parts).some((key) => !known.has(key) || closedChoicesOf(schemasAt(parts, key))?.length) ||
    unionsOf(parts).some((branches) => branches.some((inner) => bringsFields(inner, known)))
  );
}

/**
 * The shapes that an object or a list can have: one for each branch of its first union, and of the unions inside those.
 * Further unions beside the first stay open, or their number would multiply. So does one that a key decides.
 */
export function alternativesOf(all: Parts, type: JsonType): Alternative[] {
  let room = MAX_ALTERNATIVES;
  function expand({ parts, own }: Alternative, lookIn: Parts): Alternative[] {
    const known = new Set(keysOf(parts));
    const branches = unionsOf(lookIn)
      .filter((union) => type !== 'object' || !discriminatorOf(union))
      .map((union) => union.filter((branch) => admits(branch, type)))
      .find((union) => union.length > 1 && union.some((branch) => bringsFields(branch, known)));
    if (!branches || (room -= branches.length) < 0) return [{ parts, own }];
    return branches.flatMap((branch) => {
      const added = narrow(partsOf([branch]), type).filter((part) => !parts.includes(part));
      return expand({ parts: [...parts, ...added], own: [...added, ...own] }, added);
    });
  }
  const parts = narrow(all, type);
  return expand({ parts, own: [] }, parts);
}

/** How much an object looks meant for a shape. A fixed value says most, then the keys that the shape knows. */
function likeness(parts: Parts, json: unknown): number {
  if (Array.isArray(json)) return json.filter((item) => parts.every((part) => accepts(part, [item]))).length;
  if (!isPlainObject(json)) return 0;
  let score = -requiredOf(parts).filter((key) => !Object.hasOwn(json, key)).length;
  for (const key of Object.keys(json)) {
    const declared = parts.flatMap((part) => declaredFor(part, key));
    const value = getOwn(json, key);
    const closed = declared.length ? closedChoicesOf(declared) : undefined;
    if (closed?.length === 1) score += isEqual(closed[0]!.value, value) ? 20 : -20;
    else score += (declared.length ? 3 : 0) + (schemasAt(parts, key).every((schema) => accepts(schema, value)) ? 1 : 0);
  }
  return score;
}

/** The index of the shape that a value was meant to have: among those that allow it, if any does. */
export function closestOf(shapes: readonly Parts[], json: unknown): number {
  if (shapes.length < 2) return 0;
  const all = shapes.map((parts, index) => ({ parts, index }));
  // A branch's other parts are inside it, so those that no other part holds are enough to ask.
  const allowing = all.filter(({ parts }) => {
    const inner = new Set(parts.flatMap(({ allOf = [] }) => allOf));
    return parts.every((part) => inner.has(part) || accepts(part, json));
  });
  if (allowing.length === 1) return allowing[0]!.index;
  const scored = (allowing.length ? allowing : all).map(({ parts, index }) => ({
    index,
    score: likeness(parts, json),
  }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).index;
}
