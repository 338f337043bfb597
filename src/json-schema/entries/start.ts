import { asMany, clone, getOwn, jsonTypeOf, isPlainObject } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { keysOf, noteOf, partsOf, requiredOf, schemasAt, schemasAtIndex } from '../shapes/parts';
import { holds, shapesOf, type Shape } from '../shapes/shapes';
import { accepts } from '../verdict/accepts';
import { MAX_ABSENT_LEVELS } from '../verdict/explain-keys';

/** The schema's `default`. Many a default breaks its own schema, and such a one is only a hint. */
function usableDefaultOf(schemas: readonly Schema[]): unknown {
  const value = noteOf(partsOf(schemas), 'default');
  return value != null && schemas.every((schema) => accepts(schema, value)) ? clone(value) : undefined;
}

/** An object starts with what it requires and nobody has to think about: fixed values, defaults, switches and lists. */
function startOfObject({ parts }: Shape, levels: number): object {
  const entries = requiredOf(parts).map((key) => [key, startOf(schemasAt(parts, key), levels - 1)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A tuple starts with a field for each of its positions. */
function startOfList({ parts }: Shape, levels: number): unknown[] {
  const length = Math.max(0, ...parts.map(({ prefixItems = [] }) => prefixItems.length));
  return Array.from({ length }, (_, index) => startOf(schemasAtIndex(parts, index), levels - 1) ?? '');
}

function startOfShape(shape: Shape, levels = MAX_ABSENT_LEVELS): unknown {
  switch (shape.type) {
    case 'object':
      return levels < 0 ? undefined : startOfObject(shape, levels);
    case 'array':
      return levels < 0 ? undefined : startOfList(shape, levels);
    case 'choice':
      return (shape.choices.length === 1 ? shape.choices[0] : shape.choices.find(({ value }) => value === ''))?.value;
    case 'boolean':
      return false;
    case 'null':
      return null;
  }
}

/** The value that a new place starts with, or nothing if a person has to enter it. */
export function startOf(schemas: readonly Schema[], levels = MAX_ABSENT_LEVELS): unknown {
  const [shape] = shapesOf(schemas, undefined);
  return usableDefaultOf(schemas) ?? (shape && startOfShape(shape, levels));
}

/** A new record. It has what is required and leaves no choice, and no `default`, which is only shown. */
export function startOfRecord(schemas: readonly Schema[], levels = MAX_ABSENT_LEVELS): unknown {
  const [shape] = shapesOf(schemas, undefined);
  if (!shape || levels < 0) return;
  if (shape.type !== 'object') {
    const isDefaulted = shape.type === 'boolean' && noteOf(shape.parts, 'default') !== undefined;
    return isDefaulted ? undefined : startOfShape(shape, 0);
  }
  const entries = requiredOf(shape.parts).map((key) => [key, startOfRecord(schemasAt(shape.parts, key), levels - 1)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** An object that changes its shape keeps each value that the new shape can take, unless only the old one knows its key. */
function carryOver(previous: unknown, shape: Shape, shapes: readonly Shape[]): object {
  const start = startOfShape(shape) as object;
  if (!isPlainObject(previous)) return start;
  const own = new Set(keysOf(shape.parts));
  const others = new Set(shapes.flatMap(({ own: parts }) => keysOf(parts)));
  const fits = (key: string, value: unknown) => schemasAt(shape.parts, key).every((schema) => accepts(schema, value));
  const kept = Object.entries(previous).filter(([key, value]) =>
    own.has(key) ? getOwn(start, key) === undefined || fits(key, value) : !others.has(key) && fits(key, value),
  );
  return { ...start, ...Object.fromEntries(kept) };
}

/** What a shape holds when a person chooses it: as much as it can of what is there, else what it held before. */
export function startOfBranch(shape: Shape, shapes: readonly Shape[], current: unknown, earlier: unknown): unknown {
  const { type, parts } = shape;
  const allow = (schemas: readonly Schema[], value: unknown) =>
    value != null && value !== '' && schemas.every((schema) => accepts(schema, value));
  if (Array.isArray(current)) {
    if (type !== 'array' && holds(shape, jsonTypeOf(current[0])) && allow(parts, current[0])) return current[0];
  } else if (type === 'array' && allow(schemasAtIndex(parts, 0), current)) return asMany(current, earlier as unknown[]);
  return earlier ?? (type === 'object' ? carryOver(current, shape, shapes) : startOfShape(shape));
}
