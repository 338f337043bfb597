import type { TreeNode } from '../tree/node';
import { tryResolve } from '../tree/resolve';

/**
 * A live object keyed by path. Reading one key costs one lookup, so a validator or a formatter in a large form pays
 * only for what it reads. It lists the paths of the fields.
 */
export function flatView<T>(
  root: TreeNode,
  read: (node: TreeNode, path: string) => T | undefined,
  onList?: () => void,
): Record<string, T> {
  const get = (path: string | symbol) => {
    const node = tryResolve(root, path);
    return node && read(node, path as string);
  };
  const has = (path: string | symbol) => get(path) !== undefined || !!tryResolve(root, path)?.field?.isLive;
  return new Proxy<Record<string, T>>(
    {},
    {
      get: (target, path) => (path in target && !has(path) ? Reflect.get(target, path) : get(path)),
      has: (_, path) => has(path),
      getOwnPropertyDescriptor: (_, path) =>
        has(path) ? { value: get(path), enumerable: true, configurable: true } : undefined,
      ownKeys() {
        onList?.();
        // The key and the value of a map's entry have one path.
        const paths = new Set<string>();
        root.walk((node) => void (node.field?.isLive && paths.add(node.path)));
        return [...paths];
      },
    },
  );
}
