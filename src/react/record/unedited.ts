import { isUnedited, startAt, type Control, type Field, type Store, type TreeNode } from '../../core/internal';

const hasEdits = (top: TreeNode) => top.some(({ field, list }) => field?.isModified || list?.isModified);

const isInNewRow = ({ parent, key }: TreeNode): boolean =>
  !!parent && (!!parent.list?.rows[Number(key)]?.isNew || isInNewRow(parent));

/**
 * Says what of a record is saved as it came. It differs from a document's `preserveInput` where the record has nothing:
 * what a person has brought onto the screen is saved as they see it, and a blank row that nobody asked for is not.
 */
export function uneditedIn({ values }: Store): (node: TreeNode) => boolean {
  const shownByEdit = new WeakSet<Control>();
  values.observe({
    onJoin: (control) => !values.isLoading && values.modified.items.size && shownByEdit.add(control),
  });
  const isAdded = (field: Field) =>
    isInNewRow(field.node) || (field.defaultValue !== undefined && shownByEdit.has(field));

  return (node) => {
    const { field, list } = node;
    if (list?.isLive && startAt(node) == null) return !hasEdits(node) && !isInNewRow(node);
    return isUnedited(node) && !(field && startAt(node) === undefined && isAdded(field));
  };
}
