import {
  isPlainObject,
  jsonTypeOf,
  NULL,
  resolveEntry,
  union,
  type JsonType,
  type SchemaEntry,
  type UnionBranch,
} from '../../core/internal';
import { closestOf } from '../shapes/alternatives';
import { closedChoicesOf } from '../shapes/choices';
import { labelOf, readableKey, titleOf } from '../shapes/labels';
import { declaredFor, first, keysOf, partsOf, requiredOf, schemasAtIndex, type Parts } from '../shapes/parts';
import { holds, intendedTypesOf, shapesOf, type Shape } from '../shapes/shapes';
import { toJson } from '../verdict/accepts';
import { noteShapes } from '../verdict/shown';
import { fieldAt, JSON_FIELD, optionsOf, widgetFor, type Config } from './field';
import { listAt } from './list';
import { objectAt } from './object';
import type { Place } from './place';
import { startOfBranch } from './start';
import { uiAt } from './ui';

/** Deeper data is edited as JSON, since no screen is wide enough for its fields. */
const MAX_DEPTH = 32;

const isContainer = (type: Shape['type']) => type === 'object' || type === 'array';

/** The name of one of several objects or lists: its title, else what only it has. */
function nameOf({ own, parts, type }: Shape): string | undefined {
  const refName = first(own, 'refName');
  const title = titleOf(own) ?? (refName && readableKey(refName));
  if (title) return title;
  if (type === 'array') return itemsNameOf(partsOf(schemasAtIndex(parts, 0)));
  const declared = (key: string) => partsOf(parts.flatMap((part) => declaredFor(part, key)));
  const named = (key: string) => {
    const [only, other] = closedChoicesOf(declared(key)) ?? [];
    return `${labelOf(declared(key), key)}${only && !other ? `: ${String(only.value)}` : ''}`;
  };
  return [...new Set([...requiredOf(own), ...keysOf(own)])].slice(0, 3).map(named).join(', ') || undefined;
}

function itemsNameOf(parts: Parts): string {
  const refName = first(parts, 'refName');
  return `[${titleOf(parts) ?? (refName ? readableKey(refName) : intendedTypesOf(parts).join(' | '))}]`;
}

function entryOfShape(shape: Shape, place: Place, loaded: unknown): SchemaEntry {
  if (shape.type === 'null') return NULL;
  if (shape.type === 'object') return objectAt(shape, place, loaded);
  return shape.type === 'array' ? listAt(shape, place, loaded) : fieldAt(place, widgetFor(shape, loaded), loaded);
}

/** The shape that a value has, or is nearest to. */
function shapeFor(data: unknown, shapes: Shape[]): Shape | undefined {
  const holding = shapes.filter((shape) => holds(shape, jsonTypeOf(data)));
  if (holding.length < 2) return holding[0];
  return holding[
    closestOf(
      holding.map(({ parts }) => parts),
      toJson(data),
    )
  ];
}

const nameOfChoice = ({ choices }: Shape) =>
  choices
    .slice(0, 3)
    .map(({ value, title }) => title ?? String(value))
    .join(' / ') + (choices.length > 3 ? ' / …' : '');

function unionOf(shapes: Shape[], place: Place): SchemaEntry {
  let last: [data: unknown, shape: Shape | undefined] = [undefined, undefined];
  const shapeOf = (data: unknown) => (last[0] === data ? last : (last = [data, shapeFor(data, shapes)]))[1];
  const branches = shapes.map((shape): UnionBranch => {
    const hasRivals = shapes.some((other) => other !== shape && other.type === shape.type);
    // What one of several objects refuses, another may allow.
    const inBranch = hasRivals ? { ...place, isDecisive: false } : place;
    return {
      label: hasRivals ? nameOf(shape) : shape.type === 'choice' ? nameOfChoice(shape) : undefined,
      type: shape.type === 'choice' ? jsonTypeOf(shape.choices[0]!.value) : shape.type,
      entry: (loaded: unknown) => entryOfShape(shape, inBranch, loaded),
      matches: (data) => shapeOf(data) === shape,
      start(current, earlier) {
        const start = startOfBranch(shape, shapes, current, earlier);
        return start === undefined && shape.type === 'string' && place.keepsBlank ? '' : start;
      },
    };
  });
  return noteShapes(resolveEntry(union(branches)), shapes);
}

/** Schemas that may not apply cannot rule out the type that was loaded. */
function shapesAt({ schemas, isDecisive }: Place, loadedType: JsonType | undefined): Shape[] {
  const shapes = shapesOf(schemas, loadedType);
  if (isDecisive || !loadedType || shapes.some((shape) => holds(shape, loadedType))) return shapes;
  return [...shapes, ...shapesOf([], loadedType).filter(({ type }) => type === loadedType)];
}

function describe(place: Place, loaded: unknown): SchemaEntry {
  const loadedType: JsonType | undefined = loaded === undefined ? undefined : jsonTypeOf(loaded);
  const shapes = shapesAt(place, loadedType);
  const [main, ...others] = shapes.filter(({ type }) => type !== 'null');
  const needsJson =
    (place.depth >= MAX_DEPTH && !!main && isContainer(loadedType ?? main.type)) ||
    // No path can name this key.
    (isPlainObject(loaded) && Object.hasOwn(loaded, '__proto__') && place.depth > 0);
  if (needsJson) return fieldAt(place, JSON_FIELD, loaded);
  if (!main) return NULL;

  const isOverridden = !!uiAt(place.overrides).type;
  if (!isOverridden && (others.length || (isContainer(main.type) && shapes.length > 1))) return unionOf(shapes, place);
  const own = { ...place, isNullable: shapes.some(({ type }) => type === 'null') };
  return isOverridden ? fieldAt(own, overriddenWidget(main, loaded), loaded) : entryOfShape(main, own, loaded);
}

/** What the schema has to give to a widget that `ui` names: the options. */
function overriddenWidget(shape: Shape, loaded: unknown): Config {
  if (!isContainer(shape.type)) return widgetFor(shape, loaded);
  const choices = shape.type === 'array' ? closedChoicesOf(schemasAtIndex(shape.parts, 0)) : undefined;
  return choices ? { componentProps: { options: optionsOf(choices) } } : {};
}

/** The entry for a place. It is worked out from the data there, so a recursive schema unfolds only as far as that goes. */
export const entryAt =
  (place: Place): SchemaEntry =>
  (loaded: unknown) => {
    const entry = resolveEntry(describe(place, loaded));
    return { ...entry, config: { ...entry.config, ...place.head }, isReadOnly: place.isReadOnly };
  };
