import { clone } from '../data/clone';
import { isEqual } from '../data/equality';
import { isIndex } from '../data/path';
import { getOwn, isRecord, setOwn } from '../data/plain-data';
import { hasEdits, type Place } from '../restore/place';
import { isInAny } from '../restore/reach';
import type { Snapshot } from '../restore/snapshot';
import type { Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { toWritten, type Written } from '../tree/start';
import { arrangeRows } from './arrange-rows';
import { decode } from './codec';
import type { DataEdit, Edit, FieldEdit, RowsEdit, StoredRow } from './format';
import { findRows, keysIn } from './row-marks';
import type { Secrets } from './secrets';

const MAX_INDEX = 100_000;

const fitsArray = (key: string) => isIndex(key) && Number(key) < MAX_INDEX;

/** Some data with a value at the end of some keys. Only what lies on the way is copied. */
function withValue(data: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = Array.isArray(data) ? [...data] : { ...(data as object) };
  if (Array.isArray(copy) && !fitsArray(key)) return data;
  const part = withValue(getOwn(data, key), rest, value);
  if (part !== undefined) setOwn(copy, key, part);
  else Reflect.deleteProperty(copy, key);
  return copy;
}

/** Whether a record has all that some data has. A row that was saved after all comes back with an id, say. */
const includes = (record: unknown, data: unknown) =>
  isRecord(data)
    ? Object.keys(data).length > 0 && Object.keys(data).every((key) => isEqual(data[key], getOwn(record, key)))
    : isEqual(record, data);

/** A draft's edits as a snapshot of the form, laid over the record as that is now. Making it changes no data. */
export class Plan implements Snapshot {
  readonly places = new Map<TreeNode, Place>();
  readonly scopes = new Set<TreeNode>();

  constructor(
    private readonly secrets: Secrets,
    private readonly carried: WeakMap<Written, Edit>,
  ) {}

  /** Adds the edits of a row or of the whole form, whose starting data is `record`. Returns a row's data with them. */
  add(top: TreeNode, edits: readonly Edit[], record: unknown): unknown {
    let result = record;
    for (const edit of edits) {
      const keys = keysIn(edit.path);
      const node = this.find(top, keys, record);
      if (!node) continue;
      try {
        const stored = keys.reduce(getOwn, record);
        const data =
          'rows' in edit
            ? this.addRows(node, edit, stored)
            : 'data' in edit
              ? this.addData(node, edit, stored)
              : this.addField(node, edit, stored);
        if (top.parent) result = withValue(result, keys, data);
      } catch {
        // A damaged value costs only its own edit.
      }
    }
    return result;
  }

  private find(top: TreeNode, keys: readonly string[], record: unknown): TreeNode | undefined {
    let node = top;
    for (const key of keys) {
      if ((node.isArray || Array.isArray(record)) && !fitsArray(key)) return;
      node = node.child(key);
      record = getOwn(record, key);
    }
    return node.parent && !this.secrets.withholds(node) ? node : undefined;
  }

  /** Until its control joins, data speaks for a state: in the first render, and in the output of a form that keeps unknown keys. */
  private addState(node: TreeNode, edit: Edit, state: Place, written: Written): void {
    const { keepUnknown, preserveInput } = node.tree.options;
    const isReplaced = !!(keepUnknown || preserveInput);
    this.carried.set(written, edit);
    const replacement = this.places.get(node);
    this.places.set(node, { ...state, ...(replacement ?? { written, isReplaced, isStandIn: true }) });
  }

  private addField(node: TreeNode, edit: FieldEdit, stored: unknown): unknown {
    const value = decode(edit.value, node.field ? node.field.baseline : stored);
    const hasOutput = edit.output !== undefined;
    const output = hasOutput ? decode(edit.output!, stored) : value;
    const error = edit.entered?.error && { code: edit.entered.error.code, message: edit.entered.error.message };
    // The widget puts its own `commit` in this one's place.
    const entered = edit.entered && { input: decode(edit.entered.input), ...(error ? { error } : { commit() {} }) };
    const field = { value, entered, stored, isUnedited: false, hasErrors: !!error };
    this.addState(node, edit, { field }, toWritten(output, !hasOutput, true));
    return output;
  }

  private addData(node: TreeNode, { data, isReplaced }: DataEdit, stored: unknown): unknown {
    const value = decode(data, stored);
    // It throws here, and not halfway through the restoration.
    if (!isReplaced) node.field?.valueFor(value);
    this.scopes.add(node);
    this.places.set(node, { written: toWritten(value, false, true), isReplaced });
    return value;
  }

  private addRows(node: TreeNode, edit: RowsEdit, stored: unknown): unknown {
    const standing = this.standingRows(node, edit, stored);
    const loaded = standing.filter((row) => row.baseline !== undefined);
    const { removed = [] } = edit;
    const found = findRows(
      [...edit.rows, ...removed],
      loaded.map((row) => row.baseline),
      edit.keys,
    );
    const rowOf = (row: StoredRow): Row | undefined => loaded[found.get(row) ?? -1];
    const unknown = new Set(loaded);
    for (const row of found.keys()) unknown.delete(rowOf(row)!);

    const placed = new Map<StoredRow, Row>();
    const outputs = new Map<TreeNode, unknown>();
    for (const kept of edit.rows) {
      const { edits = [] } = kept;
      let row = rowOf(kept);
      if (row) outputs.set(row.node, this.add(row.node, edits, row.baseline));
      // If others have removed a row, what was typed in it comes back as a new one.
      else if (kept.from === undefined || edits.length) {
        const fresh = node.newChild('0');
        this.scopes.add(fresh);
        const data = this.add(fresh, edits, kept.data === undefined ? undefined : decode(kept.data));
        const twin = [...unknown].find(({ baseline }) => includes(baseline, data));
        if (twin) unknown.delete(twin);
        else row = { node: fresh, written: toWritten(clone(data), false, true), origin: -1, isNew: true };
      }
      if (row) placed.set(kept, row);
    }

    const gone = new Set(removed.map(rowOf));
    const rows = arrangeRows(
      standing.filter((row) => !gone.has(row)),
      placed,
    );
    const items = rows.map((row) =>
      outputs.has(row.node) ? outputs.get(row.node) : (row.written?.value ?? row.baseline),
    );
    const data = edit.isMap
      ? Object.fromEntries(items.map((item) => [getOwn(item, 'key') ?? '', getOwn(item, 'value')]))
      : items;
    this.addState(node, edit, { list: { rows, stored, isUnedited: false } }, toWritten(data, false, true));
    return data;
  }

  /** The rows that the draft is laid over. Those that a list starts with for want of data give way to the draft's. */
  private standingRows(node: TreeNode, { isMap }: RowsEdit, stored: unknown): readonly Row[] {
    const { list } = node;
    if (isInAny(node, this.scopes)) return [];
    if (list) return list.rows.filter((row) => stored != null || row.origin < 0 || hasEdits(row.node));
    const records = isMap && isRecord(stored) ? Object.entries(stored).map(([key, value]) => ({ key, value })) : stored;
    if (!Array.isArray(records)) return [];
    return records.map((baseline, origin) => ({ node: node.newChild(String(origin)), baseline, origin, isNew: false }));
  }
}
