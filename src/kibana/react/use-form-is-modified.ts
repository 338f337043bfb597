import { toArray, type TreeNode } from '../../core/internal';
import { useStore } from '../../react/form-context';
import type { UseFormIsModifiedOptions } from '../../react/use-form-is-modified';
import { useSelector } from '../../react/use-selector';
import { defaultAt } from '../model/defaults';
import { isListKey, nodeAt } from '../model/paths';

/** Whether a field differs from what it started with, or one that had a value in the form's default has gone. */
export function useFormIsModified({ form, discard }: UseFormIsModifiedOptions = {}): boolean {
  const store = useStore(form, 'useFormIsModified');
  const { modified, missing, tree } = store.values;
  const isDiscarded = (node: TreeNode) =>
    toArray(discard).some((path) => {
      const discarded = nodeAt(tree.root, path);
      return discarded && (isListKey(path) ? node === discarded : node.isWithin(discarded));
    });
  return useSelector(
    store,
    () =>
      [...modified.items].some(({ node }) => !isDiscarded(node)) ||
      [...missing.items].some((node) => !isDiscarded(node) && defaultAt(node, node.path)),
  );
}
