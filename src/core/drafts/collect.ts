import { isEqual } from '../data/equality';
import { appendKey } from '../data/path';
import { hasEdits } from '../restore/place';
import type { Field } from '../tree/field';
import type { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { baselineAt, type Written } from '../tree/start';
import { isUnfinished } from '../values/edits';
import { outputOf, serialize } from '../values/output';
import type { Values } from '../values/values';
import { encode, UNSTORABLE } from './codec';
import type { Edit, FieldEdit, Json, RowsEdit, StoredRow } from './format';
import type { Origins } from './origins';
import { identifyingKeys, marksOf } from './row-marks';
import type { Secrets } from './secrets';

/** The path from a row, or from the top, to a node. It goes by the nodes' own keys, also through a map. */
const pathFrom = (top: TreeNode, node: TreeNode): string =>
  node === top ? '' : appendKey(pathFrom(top, node.parent!), node.isElement ? Number(node.key) : node.key);

const hasUnusableKey = (top: TreeNode, node: TreeNode): boolean =>
  node !== top && (node.key === '__proto__' || hasUnusableKey(top, node.parent!));

/** Most of a large form is such a field, and is passed over at once. */
const isPlainlyUnedited = ({ field, list, children }: TreeNode) =>
  !!field && !list && !children && !field.isModified && !field.entered;

const dataAt = (node: TreeNode) => outputOf(node, { keepsUnknown: true });

/** Reads a form's edits, as a draft holds them. */
export class Collector {
  constructor(
    private readonly values: Values,
    private readonly secrets: Secrets,
    private readonly origins: Origins,
    /** Restored edits whose fields have yet to mount, by the data that speaks for them meanwhile. */
    private readonly carried: WeakMap<Written, Edit>,
  ) {}

  /** `isCovered` says that the top's data is stored whole, so that only what that data cannot say is needed. */
  editsUnder(top: TreeNode, isCovered = false): Edit[] {
    const edits: Edit[] = [];
    const replaced = this.values.replaced.items;
    const visit = (node: TreeNode, isCovered: boolean): void => {
      const { field, list, written } = node;
      const add = (edit: Edit | undefined) =>
        edit && !hasUnusableKey(top, node) && edits.push({ ...edit, path: pathFrom(top, node) });
      if (written && !field && !list && this.carried.has(written)) {
        return void (isEqual(written.value, baselineAt(node)) || add(this.carried.get(written)));
      }
      if (!isCovered && (replaced.has(node) || (written && !field && !list && !node.isKnown))) {
        const edit = this.dataEdit(node, replaced.has(node));
        isCovered = !!add(edit);
      }
      // A map's output has no room for a key that is blank or used twice.
      if (list?.isLive && (!isCovered || list.valueAt)) return void add(this.rowsEdit(list, isCovered));
      if (field?.isLive && (isCovered || field.isModified || field.entered)) add(this.fieldEdit(field, isCovered));
      node.children?.forEach((child) => {
        if (isCovered || !isPlainlyUnedited(child) || replaced.has(child)) visit(child, isCovered);
      });
    };
    visit(top, isCovered);
    return edits;
  }

  private sift(node: TreeNode, data: unknown): Json {
    const json = this.secrets.withholds(node, true) ? UNSTORABLE : encode(data, this.secrets.sieve(node, true));
    return json === UNSTORABLE ? { $: 'withheld' } : json;
  }

  private dataEdit(node: TreeNode, isReplaced: boolean): Edit | undefined {
    const { written } = node;
    const isSpokenFor = node.some(({ field, list }) => field ?? list);
    // An object that only sets some keys has given each to a node of its own.
    if (!isReplaced && !written!.isWhole) return;
    const data = isSpokenFor || !written ? dataAt(node) : written.value;
    if (isEqual(data, baselineAt(node)) || this.secrets.withholds(node, true)) return;
    const json = this.sift(node, data);
    if (written?.isInternal && !isSpokenFor) return { path: '', value: json };
    return { path: '', data: json, ...(isReplaced && { isReplaced }) };
  }

  private fieldEdit(field: Field, isCovered: boolean): Edit | undefined {
    const { node, entered, config } = field;
    const { secrets } = this;
    const isEntered = isUnfinished(entered);
    const output = entered?.error ? field.value : serialize(field, field.value);
    const isOutput = isEqual(output, field.value);
    const isBlank = output === undefined && !field.isModified && field.defaultValue === undefined;
    const isSaid = isCovered ? isBlank || (isOutput && !config.deserializer) : !field.isModified;
    if ((isSaid && !isEntered) || secrets.withholds(node)) return;

    const sieve = secrets.sieve(node, false);
    const value = encode(field.value, sieve);
    const data = encode(output, sieve);
    const input = encode(entered?.input);
    // The deserializer makes an instance of a class again from its output.
    if (value === UNSTORABLE) return data === UNSTORABLE ? undefined : { path: '', data };
    const edit: FieldEdit = { path: '', value };
    // A serializer, or what was entered, may hold a part that is withheld in a shape that no sieve knows.
    if (secrets.reachesInto(node)) return edit;
    if (!isOutput && data !== UNSTORABLE) edit.output = data;
    if (!isEntered || input === UNSTORABLE) return edit;
    const { error } = entered;
    const message = typeof error?.message === 'string' ? error.message : undefined;
    return { ...edit, entered: { input, ...(message && { error: { code: error!.code, message } }) } };
  }

  private rowsEdit(list: List, isCovered: boolean): RowsEdit | undefined {
    const { node } = list;
    const { records, indexes } = isCovered ? { records: [], indexes: new Map() } : this.origins.of(list);
    const isTouched = (top: TreeNode) => hasEdits(top) || top.some((inner) => inner.written);
    if ((!isCovered && !isTouched(node) && !list.rows.some((row) => row.written)) || this.secrets.withholds(node))
      return;

    const rows = list.rows.map(({ node }): StoredRow => {
      const from = indexes.get(node);
      const edits = this.editsUnder(node, from === undefined);
      return {
        ...(from === undefined ? { data: this.sift(node, dataAt(node)) } : { from }),
        ...(edits.length && { edits }),
      };
    });
    const staying = new Set(rows.map((row) => row.from));
    const removed = [...records.keys()].filter((from) => !staying.has(from)).map((from) => ({ from }));
    const isArranged = rows.some(({ from }, index) => from === undefined || from < (rows[index - 1]?.from ?? -1));
    const listed = isArranged ? rows : rows.filter((row) => row.edits);
    const isEmptied = list.isModified && !rows.length;
    if (!listed.length && !removed.length && !isEmptied) return;

    const keys = identifyingKeys(list, records, this.secrets);
    const marks = marksOf(records, keys);
    const withMarks = (row: StoredRow) =>
      row.from === undefined ? row : { from: row.from, marks: marks[row.from], ...row };
    return {
      path: '',
      ...(list.valueAt && { isMap: true }),
      keys,
      rows: listed.map(withMarks),
      ...(removed.length && { removed: removed.map(withMarks) }),
    };
  }
}
