import { getOwn, isEqual, jsonTypeOf, type JsonType } from '../../core/internal';
import { inPlace, JSON_TYPES, NOTHING, type Notes, type Schema } from '../reading/schema';

/** All the schemas that one value must satisfy, with every `allOf` spread out. The nearest comes first. */
export type Parts = readonly Schema[];

export function partsOf(schemas: readonly Schema[]): Parts {
  const parts = new Set<Schema>();
  const add = (schema: Schema) => {
    if (parts.has(schema)) return;
    parts.add(schema);
    schema.allOf?.forEach(add);
  };
  schemas.forEach(add);
  return [...parts];
}

/** The parts, and every branch and consequence inside them, in force or not. */
export function inPlaceDeep(parts: Parts): Parts {
  const all = new Set(parts);
  for (const part of all) {
    for (const inner of inPlace(part)) if (inner !== part.not && inner !== part.if) all.add(inner);
  }
  return [...all];
}

/** The nearest value of a keyword. */
export const first = <Keyword extends keyof Schema>(parts: Parts, keyword: Keyword): Schema[Keyword] =>
  parts.find((part) => part[keyword] !== undefined)?.[keyword];

/** The lists of branches among some parts: each `oneOf` and each `anyOf`. */
export const unionsOf = (parts: Parts): Schema[][] =>
  parts.flatMap(({ oneOf, anyOf }) => [oneOf, anyOf]).filter((branches) => branches !== undefined);

/** A note of the parts, or of the one branch beside null, which is how an optional value is often written. */
export function noteOf<Keyword extends keyof Notes>(parts: Parts, keyword: Keyword): Schema[Keyword] {
  const own = first(parts, keyword);
  if (own !== undefined) return own;
  const branches = unionsOf(parts)[0]?.filter((branch) => !isEqual(typesOf([branch]), ['null']));
  return branches?.length === 1 ? noteOf(partsOf(branches), keyword) : undefined;
}

const remembered = new WeakMap<Schema, JsonType[]>();

/** The types that a schema can allow, in the order in which it names them. */
function typesOfOne(schema: Schema): JsonType[] {
  let types = remembered.get(schema);
  if (types) return types;
  const limits: (JsonType[] | undefined)[] = [
    schema.type?.map((type) => (type === 'integer' ? 'number' : type)),
    schema.enum?.map(jsonTypeOf),
    ...(schema.allOf ?? []).map(typesOfOne),
    ...unionsOf([schema]).map((branches) => branches.flatMap(typesOfOne)),
    // `not: {}` is an older way to write `false`.
    schema.not && !Object.keys(schema.not).length ? [] : undefined,
  ];
  remembered.set(schema, (types = common(limits.filter((limit) => limit !== undefined))));
  return types;
}

function common(limits: JsonType[][]): JsonType[] {
  const narrow = limits.map((limit) => [...new Set(limit)]).filter(({ length }) => length < JSON_TYPES.length);
  return (narrow[0] ?? [...JSON_TYPES]).filter((type) => narrow.every((limit) => limit.includes(type)));
}

export const typesOf = (schemas: Parts): JsonType[] => common(schemas.map(typesOfOne));

export const admits = (schema: Schema, type: JsonType): boolean => typesOfOne(schema).includes(type);

export const requiredOf = (parts: Parts): string[] => [...new Set(parts.flatMap(({ required = [] }) => required))];

export const keysOf = (parts: Parts): string[] => [...new Set(parts.flatMap(({ keys = [] }) => keys))];

/** The subschemas of one schema that name a key, or have a pattern for it. */
export function declaredFor({ properties, patternProperties = {} }: Schema, key: string): Schema[] {
  const named = getOwn(properties, key) as Schema | undefined;
  const matching = Object.entries(patternProperties).filter(([pattern]) => new RegExp(pattern, 'u').test(key));
  return [...(named ? [named] : []), ...matching.map(([, schema]) => schema)];
}

/** Every schema that the value at a key must satisfy. */
export function schemasAt(parts: Parts, key: string): Schema[] {
  const declared = parts.map((part) => declaredFor(part, key));
  const additional = parts.flatMap((part, index) => (declared[index]!.length ? [] : (part.additionalProperties ?? [])));
  return [...declared.flat(), ...additional];
}

/** Every schema that the item at an index must satisfy. */
export function schemasAtIndex(parts: Parts, index: number): Schema[] {
  const schemas = parts.flatMap(({ prefixItems, items }) => prefixItems?.[index] ?? items ?? []);
  return schemas.length ? schemas : parts.flatMap(({ unevaluatedItems }) => unevaluatedItems ?? []);
}

export const isForbidden = (schemas: Parts): boolean => schemas.includes(NOTHING) || !typesOf(schemas).length;

/** Adds each branch that is the only one of its union to allow a type. */
export function narrow(parts: Parts, type: JsonType): Parts {
  const forced = unionsOf(parts).flatMap((branches) => {
    const left = branches.filter((branch) => admits(branch, type));
    return left.length === 1 && !parts.includes(left[0]!) ? left : [];
  });
  return forced.length ? narrow(partsOf([...parts, ...forced]), type) : parts;
}

/** The unions of which no branch is among the parts yet. */
export const openUnionsOf = (parts: Parts): Schema[][] =>
  unionsOf(parts).filter((branches) => !branches.some((branch) => parts.includes(branch)));
