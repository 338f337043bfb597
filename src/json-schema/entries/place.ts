import { resolveEntry, type Content, type Described, type SchemaEntry, type Traits } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { noteOf, partsOf } from '../shapes/parts';
import { overridesUnder, type Overrides } from './ui';

/** A place in the data, with what applies there. */
export interface Place {
  schemas: readonly Schema[];
  /** Its key, or that of the list that it is in. */
  key: string;
  overrides: Overrides;
  depth: number;
  /** It stands at a key of an object, and so has a label. */
  isKeyed: boolean;
  /** How many of the objects around it are required and absent. */
  absentLevels: number;
  isRequired: boolean;
  /** A blank value stays, as `''`, since a free key or a row is there until it is removed. */
  keepsBlank: boolean;
  isNullable?: boolean;
  /** The label and help of a place that is at no key. */
  head?: { label?: string; helpText?: Content };
  isReadOnly: boolean;
  /** It is `writeOnly`, or inside what is. */
  isSecret: boolean;
  /** The data is too much to show at once, so what can fold starts folded. */
  isCrowded: boolean;
  /** What `schemas` refuse, the whole schema refuses too. So a field can tell at once, without the rest of the data. */
  isDecisive: boolean;
  /** The entry for a place inside this one. */
  entryAt(place: Place): SchemaEntry;
}

/** Gives a new node, or a field's config, what only a generator can say of it. */
export const withTraits = (entry: SchemaEntry, traits: Traits & Pick<Described, 'max'>): Described =>
  Object.assign(resolveEntry(entry), traits);

export const placeUnder = (outer: Place, step: string, schemas: readonly Schema[], own?: Partial<Place>): Place => ({
  ...outer,
  schemas,
  key: step,
  overrides: overridesUnder(outer.overrides, step),
  depth: outer.depth + 1,
  isKeyed: true,
  isRequired: false,
  keepsBlank: false,
  isNullable: false,
  head: undefined,
  isReadOnly: outer.isReadOnly || !!noteOf(partsOf(schemas), 'readOnly'),
  isSecret: outer.isSecret || !!noteOf(partsOf(schemas), 'writeOnly'),
  ...own,
});
