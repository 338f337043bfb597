import type { JsonType } from '../../core/internal';
import { JSON_TYPES, type Schema } from '../reading/schema';
import { alternativesOf, type Alternative } from './alternatives';
import { choicesOf, type Choice } from './choices';
import { inPlaceDeep, narrow, partsOf, typesOf, type Parts } from './parts';

/** One of the things that a person can choose to put at a place. Each is drawn in a way of its own. */
export interface Shape extends Alternative {
  /** `choice` is one of some listed plain values, of whatever types. */
  type: JsonType | 'choice';
  /** All that a choice allows, or what text suggests. */
  choices: Choice[];
}

const KEYWORDS_OF: [JsonType, (keyof Schema)[]][] = [
  ['object', ['properties', 'patternProperties', 'additionalProperties', 'required', 'propertyNames']],
  ['array', ['items', 'prefixItems', 'minItems', 'uniqueItems']],
  ['string', ['pattern', 'formatName', 'minLength', 'maxLength']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
];

/** With no `type`, a schema allows any value, but its keywords tell what its author has in mind. */
export function intendedTypesOf(parts: Parts): JsonType[] {
  const types = typesOf(parts);
  if (types.length && types.length < JSON_TYPES.length) return types;
  const all = inPlaceDeep(parts);
  const intended = all.flatMap((part) => [
    ...(part.type || part.enum ? typesOf([{ type: part.type, enum: part.enum }]) : []),
    ...KEYWORDS_OF.flatMap(([type, keywords]) => (!part.type && keywords.some((key) => part[key]) ? [type] : [])),
  ]);
  return intended.length ? [...new Set(intended)] : [...JSON_TYPES];
}

function findShapes(all: Parts, types: JsonType[]): Shape[] {
  const listed: Shape = { type: 'choice', parts: all, own: [], choices: [] };
  const shapes = new Set<Shape>();
  for (const type of types) {
    if (type === 'object' || type === 'array') {
      for (const alternative of alternativesOf(all, type)) shapes.add({ ...alternative, type, choices: [] });
      continue;
    }
    const { choices, isClosed } = choicesOf(all, type);
    if (isClosed && choices.length && type !== 'null') {
      shapes.add(listed);
      listed.choices.push(...choices);
    } else shapes.add({ type, parts: narrow(all, type), own: [], choices });
  }
  // `true`, `false` and `"auto"` are one list to choose from.
  const boolean = [...shapes].find(({ type }) => type === 'boolean');
  if (boolean && shapes.has(listed)) {
    shapes.delete(boolean);
    listed.choices.unshift({ value: true }, { value: false });
  }
  return [...shapes].sort((a, b) => Number(a.type === 'null') - Number(b.type === 'null'));
}

const remembered = new WeakMap<Schema, Shape[]>();

/** `loadedType` gets a shape too, if the schemas allow it though they do not intend it. */
export function shapesOf(schemas: readonly Schema[], loadedType: JsonType | undefined): Shape[] {
  const only = schemas.length === 1 ? schemas[0]! : undefined;
  const parts = partsOf(schemas);
  const shapes = (only && remembered.get(only)) ?? findShapes(parts, intendedTypesOf(parts));
  if (only) remembered.set(only, shapes);
  const allowed = typesOf(parts);
  const isUnforeseen =
    loadedType &&
    (!allowed.length || allowed.includes(loadedType)) &&
    !shapes.some((shape) => holds(shape, loadedType));
  return isUnforeseen ? [...shapes, ...findShapes(parts, [loadedType])] : shapes;
}

export const holds = ({ type, choices }: Shape, wanted: JsonType): boolean =>
  type === wanted || (type === 'choice' && choices.some(({ value }) => typeof value === wanted));
