import { getOwn, isPlainObject } from '../../core/internal';
import { pinBranches } from './open-api';
import { Documents, fragmentOf, placeIn, type Location, type Resource, type Written } from './documents';
import { readAssertions, readKeys, readNotes } from './keywords';
import { checkExpansion, dropSelfInclusion, MAX_SUBSCHEMAS, schemaError, tooLarge } from './limits';
import { readPattern } from './patterns';
import { ANYTHING, NOTHING, type Schema } from './schema';

const SINGLE = [
  'not',
  'if',
  'then',
  'else',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'unevaluatedItems',
  'contains',
] as const;

/** The dynamic anchors that the way to a subschema has passed. The outermost of each name holds. */
class Scope {
  readonly schemas = new Map<Written, Schema>();
  private readonly inner = new Map<Resource, Scope>();

  constructor(readonly anchors: ReadonlyMap<string, Written> = new Map()) {}

  enter(resource: Resource): Scope {
    if ([...resource.dynamicAnchors.keys()].every((name) => this.anchors.has(name))) return this;
    if (!this.inner.has(resource)) {
      this.inner.set(resource, new Scope(new Map([...resource.dynamicAnchors, ...this.anchors])));
    }
    return this.inner.get(resource)!;
  }
}

/** Reads the subschema, or the several, under a keyword. */
type ReadInner = (written: unknown, place: string) => Schema;

function entriesAt(written: Written, keyword: string, place: string): [key: string, value: unknown, place: string][] {
  const { [keyword]: holder = {} } = written;
  const at = placeIn(place, keyword);
  if (!isPlainObject(holder)) throw schemaError(at, 'expected an object.');
  return Object.entries(holder).map(([key, value]) => [key, value, placeIn(at, key)]);
}

function listAt(written: Written, keyword: string, place: string, inner: ReadInner): Schema[] | undefined {
  const list = written[keyword];
  const at = placeIn(place, keyword);
  if (list === undefined) return;
  if (!Array.isArray(list)) throw schemaError(at, 'expected a list of schemas.');
  return list.map((item, index) => inner(item, placeIn(at, index)));
}

const recordOf = <Value>(entries: [string, Value][]) => (entries.length ? Object.fromEntries(entries) : undefined);

function readObjectKeywords(written: Written, place: string, inner: ReadInner): Schema {
  const properties = entriesAt(written, 'properties', place);
  // The validator leaves a branch at its first wrong key. With the fixed values first, it seldom goes down a wrong one.
  const rank = (value: unknown) => (getOwn(value, 'const') === undefined && !getOwn(value, 'enum') ? 1 : 0);
  const ranked = [...properties].sort(([, a], [, b]) => rank(a) - rank(b));
  const older = entriesAt(written, 'dependencies', place);
  const keyLists = [...older.filter(([, on]) => Array.isArray(on)), ...entriesAt(written, 'dependentRequired', place)];
  const schemas = [...older.filter(([, on]) => !Array.isArray(on)), ...entriesAt(written, 'dependentSchemas', place)];
  return {
    keys: properties.length ? properties.map(([key]) => key) : undefined,
    properties: recordOf(ranked.map(([key, value, at]) => [key, inner(value, at)])),
    patternProperties: recordOf(
      entriesAt(written, 'patternProperties', place).map(([key, value, at]) => [
        readPattern(key, at),
        inner(value, at),
      ]),
    ),
    dependentRequired: recordOf(keyLists.map(([key, keys, at]) => [key, readKeys(keys, at)])),
    dependentSchemas: recordOf(schemas.map(([key, value, at]) => [key, inner(value, at)])),
  };
}

function readApplicators(written: Written, place: string, inner: ReadInner): Schema {
  const one = (keyword: string) =>
    written[keyword] === undefined ? undefined : inner(written[keyword], placeIn(place, keyword));
  const isOldTuple = Array.isArray(written.items);
  const schema: Schema = {
    ...readObjectKeywords(written, place, inner),
    allOf: listAt(written, 'allOf', place, inner),
    anyOf: listAt(written, 'anyOf', place, inner),
    oneOf: listAt(written, 'oneOf', place, inner),
    prefixItems: listAt(written, isOldTuple ? 'items' : 'prefixItems', place, inner),
    items: one(isOldTuple ? 'additionalItems' : 'items'),
  };
  for (const keyword of SINGLE) schema[keyword] = one(keyword);
  return schema;
}

const withoutBlanks = (schema: Schema): Schema =>
  Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));

class Reader {
  readonly places = new Map<Schema, string>();
  /** References can chain further than the stack goes, so each subschema waits its turn here. */
  private readonly waiting: (() => void)[] = [];
  private readonly afterwards: (() => void)[] = [];

  constructor(private readonly documents: Documents) {}

  readAll(root: unknown): Schema {
    const schema = this.schemaFor(root, '#', new Scope());
    for (const job of this.waiting) job();
    for (const each of this.places.keys()) dropSelfInclusion(each);
    checkExpansion(this.places);
    for (const job of this.afterwards) job();
    return schema;
  }

  /** Gives the object at once, and fills it in later. */
  private schemaFor(written: unknown, place: string, outer: Scope): Schema {
    if (typeof written === 'boolean') return written ? ANYTHING : NOTHING;
    if (!isPlainObject(written)) throw schemaError(place, 'expected a schema: an object, true or false.');
    const location = this.documents.locationOf(written);
    const scope = outer.enter(location.resource);
    if (!scope.schemas.has(written)) {
      if (this.places.size >= MAX_SUBSCHEMAS) throw tooLarge('#');
      const schema: Schema = {};
      scope.schemas.set(written, schema);
      this.places.set(schema, location.place);
      this.waiting.push(() => Object.assign(schema, this.read(written, location, scope, schema)));
    }
    return scope.schemas.get(written)!;
  }

  private read(written: Written, location: Location, scope: Scope, schema: Schema): Schema {
    const { place, resource } = location;
    const inner: ReadInner = (value, at) => this.schemaFor(value, at, scope);
    const targets = ['$ref', '$dynamicRef', '$recursiveRef']
      .filter((keyword) => written[keyword] !== undefined)
      .map((keyword) => this.follow(written[keyword], keyword, location, scope));
    const isOnlyRef = resource.isOldDraft && written.$ref !== undefined;
    const own = isOnlyRef ? {} : { ...readAssertions(written, place), ...readApplicators(written, place, inner) };
    const judging = withoutBlanks(
      targets.length ? { ...own, $ref: 'step', allOf: [...targets, ...(own.allOf ?? [])] } : own,
    );
    const refName = typeof written.$ref === 'string' ? fragmentOf(written.$ref).split('/').at(-1) : undefined;
    const notes = withoutBlanks({ ...readNotes(written), refName: refName || undefined });

    // With a `type`, null is one more type. With none, OpenAPI's authors mean "this, or null".
    const isWrapped = written.nullable === true && !judging.type;
    if (written.discriminator) this.afterwards.push(() => pinBranches(isWrapped ? judging : schema, written));
    return isWrapped ? { ...notes, anyOf: [judging, { type: ['null'] }] } : { ...notes, ...judging };
  }

  private follow(reference: unknown, keyword: string, { resource, place }: Location, scope: Scope): Schema {
    const at = placeIn(place, keyword);
    if (typeof reference !== 'string') throw schemaError(at, 'expected an address, such as "#/$defs/name".');
    const target = this.documents.resolve(reference, { resource, place: at });
    const anchor = fragmentOf(reference);
    const isDynamic =
      (keyword === '$dynamicRef' && getOwn(target, '$dynamicAnchor') === anchor) ||
      (keyword === '$recursiveRef' && getOwn(target, '$recursiveAnchor') === true);
    return this.schemaFor((isDynamic && scope.anchors.get(anchor)) || target, at, scope);
  }
}

/** Reads everything that a schema reaches, or throws an error that names the place at fault. It changes no argument. */
export const readSchema = (root: unknown, refs: Readonly<Record<string, unknown>> = {}): Schema =>
  new Reader(new Documents(root, refs)).readAll(root);
