import { isEqual, isPlainObject, rows, tuple, type SchemaEntry } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { helpOf, readableKey, titleOf } from '../shapes/labels';
import { first, isForbidden, noteOf, partsOf, schemasAt, schemasAtIndex } from '../shapes/parts';
import { shapesOf, type Shape } from '../shapes/shapes';
import { countValues } from '../verdict/accepts';
import { fieldAt, optionsOf, widgetFor, type Config } from './field';
import { placeUnder, withTraits, type Place } from './place';
import { startOf } from './start';
import { ANY_KEY, overridesUnder, uiAt } from './ui';

const MAX_CHECKBOXES = 8;
const MAX_TAG_LENGTH = 50;
/** A list with more values than this starts with its rows folded. */
const MAX_OPEN_VALUES = 30;

/** In a command line, words repeat and their order matters. */
const IS_COMMAND = /(args|argv|arguments|commands?|cmd|entrypoint)$/i;
const NAMING_KEYS = ['name', 'title', 'label', 'id', 'key'];

const isTag = (item: unknown) =>
  typeof item === 'string' && !!item && item.length <= MAX_TAG_LENGTH && item === item.trim() && !item.includes('\n');

/** One widget for the whole list, if it can hold each item once and as it is. */
function wholeListWidget({ parts }: Shape, items: Schema[], place: Place, loaded: unknown[]): Config | undefined {
  const [item, other] = shapesOf(items, undefined);
  const isOverridden = uiAt(place.overrides).itemLabel || overridesUnder(place.overrides, ANY_KEY).length;
  if (!item || other || isOverridden || new Set(loaded).size < loaded.length) return;
  const options = optionsOf(item.choices);
  const isUnique = first(parts, 'uniqueItems');
  if (item.type === 'choice') {
    if (loaded.some((value) => typeof value === 'object' || value === '')) return;
    return isUnique && options.length <= MAX_CHECKBOXES
      ? { type: 'checkboxGroup', componentProps: { options } }
      : { type: 'comboBox', componentProps: { options, isFreeEntry: false } };
  }
  const isShortText = item.type === 'string' && (options.length || !widgetFor(item, undefined).type);
  if (isShortText && loaded.every(isTag) && (isUnique || !IS_COMMAND.test(place.key))) {
    return { type: 'comboBox', componentProps: { options } };
  }
}

function titleOfRow(row: unknown, secrets: (key: string) => boolean): string {
  if (!isPlainObject(row)) return '';
  const isTelling = (key: string) => !!row[key] && typeof row[key] !== 'object' && row[key] !== true && !secrets(key);
  const key = [...NAMING_KEYS, ...Object.keys(row)].find(isTelling);
  if (key) return String(row[key]).slice(0, 80);
  // A field that is drawn but absent holds blank text, or an empty list.
  const set = Object.keys(row).filter((key) => !!row[key] && !isEqual(row[key], []));
  return set.slice(0, 3).map(readableKey).join(', ');
}

export function listAt(shape: Shape, place: Place, loaded: unknown): SchemaEntry {
  const { parts } = shape;
  const items = Array.isArray(loaded) ? loaded : [];
  const positions = Math.max(0, ...parts.map(({ prefixItems = [] }) => prefixItems.length));
  const rest = schemasAtIndex(parts, positions);
  const widget = !positions && wholeListWidget(shape, rest, place, items);
  if (widget) return fieldAt(place, widget, loaded);

  const itemAt = (step: string, schemas: Schema[], head?: Place['head']) =>
    place.entryAt(placeUnder(place, step, schemas, { key: place.key, isKeyed: false, keepsBlank: true, head }));
  const restParts = partsOf(rest);
  const isSecret = (key: string) =>
    /password|secret|token/i.test(key) || !!noteOf(partsOf(schemasAt(restParts, key)), 'writeOnly');
  const isFolded = place.isCrowded || countValues(items) > MAX_OPEN_VALUES;
  const options = {
    itemLabel: uiAt(place.overrides).itemLabel,
    title: isFolded ? (row: unknown) => titleOfRow(row, isSecret) : undefined,
  };
  const named = (index: number) => {
    const schemas = schemasAtIndex(parts, index);
    return itemAt(String(index), schemas, { label: titleOf(partsOf(schemas)), helpText: helpOf(partsOf(schemas)) });
  };
  const node = positions
    ? tuple(
        Array.from({ length: positions }, (_, index) => named(index)),
        { ...options, min: 0, rest: itemAt(ANY_KEY, rest) },
      )
    : rows(itemAt(ANY_KEY, rest), options);
  // The verdict is the validator's, so the limit only takes the button away.
  const max = isForbidden(rest) ? positions : first(parts, 'maxItems');
  return withTraits(node, { max, isStrict: true, newItem: (index) => startOf(schemasAtIndex(parts, index)) });
}
