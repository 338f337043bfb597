import {
  byValue,
  getOwn,
  group,
  isPlainObject,
  optional,
  type SchemaEntries,
  type SchemaEntry,
} from '../../core/internal';
import { isConditional } from '../shapes/conditions';
import { helpOf } from '../shapes/labels';
import { noteOf, partsOf, type Parts } from '../shapes/parts';
import { shapesOf, type Shape } from '../shapes/shapes';
import { countValues, toJson } from '../verdict/accepts';
import { MAX_ABSENT_LEVELS } from '../verdict/explain-keys';
import { Keys } from './keys';
import { placeUnder, withTraits, type Place } from './place';
import { startOf } from './start';
import { inOrder, uiAt } from './ui';

/** With more optional keys than this, those that are absent wait in a list. */
const MAX_INLINE = { top: 20, nested: 10 };
/** In crowded data, an object with more values than this starts folded. */
const MAX_OPEN_VALUES = 6;

/** One object as it was loaded, and how much of it to show. */
interface Setting {
  place: Place;
  loaded: object;
  isWide: boolean;
}

const asObject = (data: unknown): object => (isPlainObject(data) ? data : {});

/** Whether an absent value can be drawn as blank without being there: any but an object or a tuple. */
function canStandBlank({ schemas }: Place): boolean {
  const [shape] = shapesOf(schemas, undefined);
  return !!shape && !/object|null/.test(shape.type) && !shape.parts.some(({ prefixItems }) => prefixItems);
}

/** Whether a key is drawn however many others there are. */
const isAskedFor = (key: string, keys: Keys, { overrides }: Place): boolean =>
  keys.decides(key) ||
  overrides.some(({ steps, entry }) =>
    steps.length ? steps.length === 1 && steps[0] === key : entry.order?.includes(key),
  );

function slotFor(key: string, keys: Keys, { place: outer, loaded, isWide }: Setting, label?: string): SchemaEntry {
  const isFree = label === undefined;
  const isRequired = keys.required.includes(key);
  const isAbsent = getOwn(loaded, key) === undefined;
  const { schemas, isDecisive } = keys.describe(key);
  const place = placeUnder(outer, key, schemas, {
    isRequired,
    keepsBlank: isFree,
    isDecisive: outer.isDecisive && isDecisive,
    absentLevels: isAbsent && isRequired ? outer.absentLevels + 1 : 0,
    // Or nobody could supply it.
    ...(isAbsent && isRequired && { isReadOnly: false }),
  });
  const parts = partsOf(schemas);
  const ui = uiAt(place.overrides);
  const isDeprecated = noteOf(parts, 'deprecated');
  const isInline = isRequired
    ? place.absentLevels <= MAX_ABSENT_LEVELS || canStandBlank(place)
    : !isFree && (isAskedFor(key, keys, outer) || (!isWide && !isDeprecated)) && (!!ui.type || canStandBlank(place));
  const slot = optional(place.entryAt(place), {
    label: ui.label ?? label ?? key,
    // The entries of a map share one description, which would only repeat.
    helpText: ui.helpText ?? (isFree ? undefined : helpOf(parts)),
    showIf: ui.showIf,
    start: () => startOf(schemas) ?? (isFree && shapesOf(schemas, undefined)[0]?.type === 'string' ? '' : undefined),
  });
  return withTraits(slot, { isInline, isRequired, isFree, isDeprecated, isReadOnly: place.isReadOnly });
}

function groupFor(keys: Keys, setting: Setting, leftBehind: string[]): SchemaEntry {
  const { place, loaded, isWide } = setting;
  const ui = uiAt(place.overrides);
  const isFirst = (key: string) => keys.required.includes(key) || keys.decides(key);
  const isSet = (key: string) => getOwn(loaded, key) !== undefined;
  const named = keys.named.filter((key) => isSet(key) || isFirst(key) || !keys.forbids(key));
  const isDrawn = (key: string) => !isWide || isFirst(key) || isSet(key) || isAskedFor(key, keys, place);
  const drawn = named.filter(isDrawn);
  const order = inOrder(isWide ? drawn.sort((a, b) => Number(isFirst(b)) - Number(isFirst(a))) : drawn, ui.order);

  const slots = new Map<string, SchemaEntry>();
  const slotAt = (key: string) =>
    slots.get(key) ?? slots.set(key, slotFor(key, keys, setting, keys.labelOf(key))).get(key)!;
  const node = group(Object.fromEntries(order.map((key) => [key, slotAt(key)])) as SchemaEntries, {
    isCollapsed: ui.isCollapsed ?? (place.isCrowded && place.isKeyed && countValues(loaded) > MAX_OPEN_VALUES),
  });
  const others = {
    entryFor: (key: string) => (leftBehind.includes(key) ? undefined : slotAt(key)),
    offered: named.filter((key) => !isDrawn(key) && key !== '__proto__'),
    isOpen: keys.invitesOthers,
  };
  return withTraits(node, { order, others, isStrict: true });
}

const plainKeys = new WeakMap<Parts, Keys>();

export function objectAt({ parts }: Shape, place: Place, data: unknown): SchemaEntry {
  const loaded = asObject(data);
  const isLive = isConditional(parts);
  const atStart = isLive
    ? new Keys(parts, toJson(loaded) as object)
    : (plainKeys.get(parts) ?? plainKeys.set(parts, new Keys(parts, {})).get(parts)!);
  const isWide = atStart.named.length - atStart.required.length > MAX_INLINE[place.depth ? 'nested' : 'top'];
  const setting = { place, loaded, isWide };
  let last = { keys: atStart, entry: groupFor(atStart, setting, []) };
  if (!isLive) return last.entry;
  return byValue((current) => {
    const keys = new Keys(parts, toJson(asObject(current)) as object);
    if (!keys.isSameAs(last.keys)) last = { keys, entry: groupFor(keys, setting, keys.leftBehind(atStart)) };
    return last.entry;
  });
}
