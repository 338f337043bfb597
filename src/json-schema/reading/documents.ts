import { getOwn, isPlainObject } from '../../core/internal';
import { MAX_NESTING, MAX_SUBSCHEMAS, schemaError, tooDeep, tooLarge } from './limits';

export type Written = Record<string, unknown>;

/** A schema with an address of its own, against which its references are resolved. */
export interface Resource {
  uri: string;
  root: unknown;
  /** Drafts 4 to 7, in which the keywords beside a `$ref` judge nothing. */
  isOldDraft: boolean;
  anchors: Map<string, Written>;
  /** `$dynamicAnchor`s by name. A `$recursiveAnchor` has the name `''`. */
  dynamicAnchors: Map<string, Written>;
}

export interface Location {
  resource: Resource;
  /** For error messages. */
  place: string;
}

/** A schema with no `$id` still needs an address for relative references. Nothing is ever read from it. */
const NO_ADDRESS = 'file:///';

const HOLDS_NAMES = /^(\$defs|definitions|properties|patternProperties|dependentSchemas|dependencies)$/;
const HOLDS_SCHEMAS =
  /^((all|any|one)Of|not|if|then|else|items|prefixItems|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/;

export const placeIn = (place: string, key: string | number): string =>
  `${place}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;

function addressOf(reference: string, base: string): string | undefined {
  const [address] = reference.split('#');
  if (!address) return base;
  try {
    return new URL(address, base).href;
  } catch {
    return undefined;
  }
}

export function fragmentOf(reference: string): string {
  const fragment = reference.includes('#') ? reference.slice(reference.indexOf('#') + 1) : '';
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

const idOf = (written: unknown): string | undefined =>
  [getOwn(written, '$id'), getOwn(written, 'id')].find((id) => typeof id === 'string');

/** A schema and those that it may refer to. It knows where each subschema stands, and what a reference means. */
export class Documents {
  private readonly resources = new Map<string, Resource>();
  private readonly locations = new Map<unknown, Location>();

  constructor(
    root: unknown,
    private readonly refs: Readonly<Record<string, unknown>>,
  ) {
    this.add(root, NO_ADDRESS, '#', false);
  }

  locationOf(written: Written): Location {
    return this.locations.get(written)!;
  }

  /** What a reference leads to. `from` is where the keyword stands. */
  resolve(reference: string, from: Location): unknown {
    const uri = addressOf(reference, from.resource.uri);
    const resource = this.resources.get(uri ?? reference) ?? this.load(reference, uri, from);
    const fragment = fragmentOf(reference);
    const target = fragment.startsWith('/')
      ? this.follow(fragment, resource)
      : fragment
        ? resource.anchors.get(fragment)
        : resource.root;
    if (target === undefined) throw schemaError(from.place, `"${reference}" leads to nothing.`);
    return target;
  }

  private follow(pointer: string, resource: Resource): unknown {
    let target = resource.root;
    let location = this.locations.get(target) ?? { resource, place: '#' };
    for (const step of pointer.split('/').slice(1)) {
      target = getOwn(target, step.replaceAll('~1', '/').replaceAll('~0', '~'));
      location = this.locations.get(target) ?? { ...location, place: `${location.place}/${step}` };
    }
    // It may stand under a key that is no keyword, as OpenAPI's `components` is.
    this.index(target, location, 0);
    return target;
  }

  private load(reference: string, uri: string | undefined, from: Location): Resource {
    const [name] = reference.split('#') as [string];
    const names = Object.keys(this.refs);
    const isMeant = (key = '') => !!key && (key === name || (!!uri && addressOf(key, from.resource.uri) === uri));
    const key = names.find(isMeant) ?? names.find((key) => isMeant(idOf(this.refs[key])));
    if (key === undefined) {
      const full = uri && uri !== name && !uri.startsWith(NO_ADDRESS) ? ` (${uri})` : '';
      throw schemaError(from.place, `"${reference}"${full} is not in refs, and nothing is fetched. Add it to refs.`);
    }
    return this.add(this.refs[key], uri ?? reference, `${key}#`, from.resource.isOldDraft);
  }

  private add(root: unknown, uri: string, place: string, isOldDraft: boolean): Resource {
    const resource = this.locations.get(root)?.resource ?? this.open(root, uri, isOldDraft);
    this.resources.set(uri, resource);
    this.index(root, { resource, place }, 0);
    return resource;
  }

  private open(root: unknown, base: string, isInOldDraft: boolean): Resource {
    const draft = getOwn(root, '$schema');
    const resource: Resource = {
      uri: addressOf(idOf(root) ?? '', base) ?? base,
      root,
      isOldDraft: typeof draft === 'string' ? /draft-0\d/.test(draft) : isInOldDraft,
      anchors: new Map(),
      dynamicAnchors: new Map(),
    };
    if (!this.resources.has(resource.uri)) this.resources.set(resource.uri, resource);
    return resource;
  }

  private index(written: unknown, { resource, place }: Location, depth: number): void {
    if (!isPlainObject(written) || this.locations.has(written)) return;
    if (depth > MAX_NESTING) throw tooDeep(place);
    if (this.locations.size >= MAX_SUBSCHEMAS) throw tooLarge('#');

    const id = resource.isOldDraft && '$ref' in written ? undefined : idOf(written);
    if (id && written !== resource.root && addressOf(id, resource.uri) !== resource.uri) {
      const own = this.open(written, resource.uri, resource.isOldDraft);
      // Generators write a bare name as the `id` of a definition, and still mean the whole document by `#`.
      if ('$id' in written || /[/:.]/.test(id)) resource = own;
    }
    this.locations.set(written, { resource, place });

    const { $anchor, $dynamicAnchor, $recursiveAnchor } = written;
    for (const name of [$anchor, $dynamicAnchor, id && fragmentOf(id)]) {
      if (typeof name === 'string') resource.anchors.set(name, written);
    }
    if (typeof $dynamicAnchor === 'string') resource.dynamicAnchors.set($dynamicAnchor, written);
    if ($recursiveAnchor === true && written === resource.root) resource.dynamicAnchors.set('', written);

    for (const [keyword, value] of Object.entries(written)) {
      const holdsNames = HOLDS_NAMES.test(keyword);
      if (!value || !(holdsNames || HOLDS_SCHEMAS.test(keyword))) continue;
      const at = placeIn(place, keyword);
      if (holdsNames || Array.isArray(value)) {
        for (const [key, inner] of Object.entries(value)) {
          this.index(inner, { resource, place: placeIn(at, key) }, depth + 1);
        }
      } else this.index(value, { resource, place: at }, depth + 1);
    }
  }
}
