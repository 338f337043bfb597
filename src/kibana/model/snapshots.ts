import { Derived, readValue, type Control, type FormData, type Store } from '../../core/internal';
import { isKibanas } from './controls';
import { ABSENT, nestValues, orAbsent } from './data';
import { editsOf } from './edits';
import { keyOf } from './paths';

export const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

function heldValue(control: Control, value: unknown): unknown {
  if (control.slot === 'list' && !isKibanas(control)) return readValue(control.node);
  return control.isDirty ? value : orAbsent(value);
}

/** A control's value as watchers know it. */
export function watchedValue(store: Store, control: Control): unknown {
  const edits = editsOf(store);
  return heldValue(control, edits ? edits.drawnValueOf(control) : control.value);
}

/** The values as the fields hold them. Each is the same object until a value changes, or a field comes or goes. */
interface Snapshots {
  /** Keyed by path, for rules. */
  readonly flat: Derived<FormData>;
  /** For watchers. */
  readonly nested: Derived<FormData>;
}

function makeSnapshots(store: Store): Snapshots {
  const { values } = store;
  const entriesBy = (valueOf: (control: Control) => unknown) => {
    values.tree.root.track();
    return [...values.live.items]
      .map((control) => [keyOf(control), valueOf(control)])
      .filter(([, value]) => value !== ABSENT);
  };
  const watched = (control: Control) => watchedValue(store, control);
  let nestedFrom: unknown[] = [];
  return {
    flat: new Derived(() => Object.fromEntries(entriesBy((control) => heldValue(control, control.value))), {}),
    nested: new Derived((last) => {
      const before = nestedFrom;
      nestedFrom = entriesBy(watched).flat();
      return isSameList(before, nestedFrom) ? last : nestValues(values, watched);
    }, {}),
  };
}

const snapshots = /* @__PURE__ */ new WeakMap<Store, Snapshots>();

export function snapshotsOf(store: Store): Snapshots {
  if (!snapshots.has(store)) snapshots.set(store, makeSnapshots(store));
  return snapshots.get(store)!;
}
