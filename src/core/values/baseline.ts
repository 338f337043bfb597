import { isEqual } from '../data/equality';
import { getOwn } from '../data/plain-data';
import type { Field } from '../tree/field';
import { isSameRows, type List, type Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { baselineAt, forgetWritten } from '../tree/start';
import { isUnfinished } from './edits';
import { mergeRows } from './merge-rows';
import type { BaselineOperation, Sent } from './operation';
import { serialize } from './output';
import type { Values } from './values';

/** Whether the fields and rows under a node already hold what `data` would give them. */
function holds(node: TreeNode, data: unknown): boolean {
  const { field, list } = node;
  if (list) data = list.rowsIn(data);
  if (list && list.rows.length !== list.lengthFor(data)) return false;
  if (field) {
    const isSaved = data !== undefined && isEqual(serialize(field, field.value), data);
    if (!isSaved && !isEqual(field.value, field.valueFor(field.defaultFor(data)))) return false;
  }
  return [...(node.children ?? [])].every(([key, child]) => holds(child, getOwn(data, key)));
}

/** Whether a control has been edited since a save sent it. */
function isEditedSince({ before }: Sent, control: Field | List): boolean {
  if (!before.has(control)) return false;
  if (control.slot === 'list') return !isSameRows(before.get(control) as Row[], control.rows);
  return !isEqual(before.get(control), control.value) || isUnfinished(control.entered);
}

/**
 * Brings the controls to a baseline that has just been set. What is no edit follows it. An edit is a difference from
 * the last baseline, unless this one answers a save: then it is a difference from what was sent. `last` is the last
 * baseline's data.
 */
export function takeBaseline(values: Values, { keeps, sent }: BaselineOperation, last: unknown): void {
  const answered = sent?.isAnswered ? sent : undefined;

  const isEdit = (control: Field | List | undefined): boolean => {
    if (!control) return false;
    if (keeps === 'all' || (sent && isEditedSince(sent, control))) return true;
    return (!answered && control.isModified) || !!(control as Field).entered?.error;
  };
  const isReplaced = (node: TreeNode) => values.replaced.items.has(node) && !answered?.marked.has(node);
  const hasEdits = (top: TreeNode) => top.some((node) => isEdit(node.field) || isEdit(node.list) || isReplaced(node));

  /** Gives each row its record in the new baseline, and goes on inside it. */
  const adopt = (list: List, rows: Row[], earlierAt: (row: TreeNode) => unknown): void => {
    list.node.setWritten(undefined);
    list.measure(rows);
    values.changed(list, 'follow');
    for (const { node, origin } of rows) if (origin >= 0) visit(node, earlierAt(node), false);
  };

  const mergeAnswer = (list: List, sentData: unknown, { before }: Sent): void => {
    const sentRows = (before.get(list) as Row[] | undefined) ?? list.rows;
    const sentItems = list.rowsIn(sentData);
    const positions = new Map(sentRows.map((row, index) => [row.node, String(index)]));
    adopt(list, mergeRows(list, sentRows, sentItems, hasEdits), (row) => getOwn(sentItems, positions.get(row) ?? ''));
  };

  /** While a save awaits its answer, the rows stay as they were sent. */
  const mergeRefetch = (list: List, earlier: unknown): void => {
    const rows = keeps === 'edits' && !sent && values.tree.matchRows?.(list, earlier, hasEdits);
    if (!rows) return values.keep(list);
    const records = new Map(list.rows.map((row) => [row.node, row.baseline]));
    adopt(list, rows, (row) => records.get(row));
  };

  /**
   * `earlier` is what was sent for the node, or else what the last baseline had. `isSaved` says that the new data holds all
   * that is under the node, so that nothing there is an edit any more.
   */
  const visit = (node: TreeNode, earlier: unknown, isSaved: boolean): void => {
    const { field, list } = node;
    if (answered?.marked.has(node)) values.clearMarks(node);
    else if (baselineAt(node) === undefined) values.missing.toggle(node, false);
    if (list) {
      isSaved ||= !answered && !node.some(isReplaced) && holds(node, baselineAt(node));
      if (!isSaved && hasEdits(node))
        return answered ? mergeAnswer(list, earlier, answered) : mergeRefetch(list, earlier);
      forgetWritten(node);
      values.follow(list);
    } else if (
      answered?.marked.has(node) ||
      (node.children && !field && (answered ? !isReplaced(node) : !hasEdits(node)))
    ) {
      node.setWritten(undefined);
    }
    if (
      field &&
      !field.entered?.error &&
      (isSaved || !(isEdit(field) || isReplaced(node)) || holds(node, field.stored))
    ) {
      node.setWritten(undefined);
      values.follow(field);
    } else if (field) values.keep(field);
    node.children?.forEach((child, key) => visit(child, getOwn(earlier, key), isSaved));
  };

  visit(values.tree.root, sent ? sent.data : last, false);
}
