import { apply, isPlainObject, type List, type Row, type Store, type TreeNode } from '../../core/internal';
import { isKibanas } from './controls';
import { dropInlineDefaults, merge } from './defaults';
import { setRows } from './fields';
import { nodeAt } from './paths';

/** Each row is a new one, so that its components mount again and read their part of the data. */
const rowsFor = (list: List, data: readonly unknown[]): Row[] =>
  Array.from(data, (baseline) => ({ node: list.node.newChild(), baseline, origin: -1, isNew: false }));

function update(store: Store, node: TreeNode, value: unknown): void {
  const { field, list } = node;
  if (list?.isLive && !isKibanas(list)) return apply(store.values, { type: 'write', node, value, isInternal: false });
  if (list?.isLive && Array.isArray(value)) return setRows(store, list, rowsFor(list, value));
  const isContainer = isPlainObject(value) || (Array.isArray(value) && !field?.isLive);
  const parts = Object.entries(isContainer ? value : {}).flatMap(([key, part]) => {
    const inner = nodeAt(node, key);
    return inner?.controls.length ? [{ inner, part }] : [];
  });
  for (const { inner, part } of parts) update(store, inner, part);
  if (!parts.length && field?.isLive) store.hookOf(field).setValue(value);
}

/**
 * Sets the fields that some data has values for. The data also joins the form's default, so that a field that mounts
 * later starts from it, and a reset goes back to it.
 */
export function updateValues(store: Store, data: unknown): void {
  const { tree, batch } = store;
  batch.run(() => {
    tree.setBaseline({ ...tree.baseline, data: merge(tree.baseline.data, data) });
    dropInlineDefaults(tree.root, data);
    update(store, tree.root, data);
  });
}

/** Gives the form another default, and no field follows it. */
export function replaceDefault({ tree, values }: Store, data: unknown): void {
  tree.setBaseline({ data, outranksProps: true });
  dropInlineDefaults(tree.root);
  for (const control of values.live.items) values.keep(control);
}
