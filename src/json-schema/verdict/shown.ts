import {
  appendKey,
  bindingAt,
  isAbsent,
  type Binding,
  type Described,
  type Finding,
  type TreeNode,
} from '../../core/internal';
import { readableKey } from '../shapes/labels';
import type { Parts } from '../shapes/parts';
import type { Shape } from '../shapes/shapes';
import type { Keys, Problem } from './problem';
import { aboutItem } from './problems';

// What a form shows decides which errors are told, and where.

const shapesByBranches = new WeakMap<object, readonly Shape[]>();

/** Remembers which shapes a union's branches stand for. */
export function noteShapes(union: Described, shapes: readonly Shape[]): Described {
  shapesByBranches.set(union.branches!, shapes);
  return union;
}

/** The last place on the way to some keys that the form has, and how many of the keys lead there. */
export function reach(root: TreeNode, keys: Keys): [node: TreeNode, depth: number] {
  let node = root;
  for (const [depth, key] of keys.entries()) {
    const next = node.field ? undefined : node.children?.get(String(key));
    const binding = next && bindingAt(next);
    if (!binding || isAbsent(binding)) return [node, depth];
    node = next;
  }
  return [node, keys.length];
}

/** The parts of the shape that is chosen at a place, if there is a choice. */
export function partsShownAt(root: TreeNode, keys: Keys): Parts | undefined {
  const [node, depth] = reach(root, keys);
  let binding: Binding | undefined = depth === keys.length ? bindingAt(node) : undefined;
  while (binding?.node === node && !binding.entry.branches) binding = binding.parent;
  return binding?.node === node
    ? shapesByBranches.get(binding.entry.branches!)?.[binding.basis as number]?.parts
    : undefined;
}

/** Gives a problem to the field or list that can mend it, else to the nearest object that is drawn. */
export function toFinding(root: TreeNode, { keys, error }: Problem): Finding {
  const [node, depth] = reach(root, keys);
  const [leading, further] = [keys.slice(0, depth).map(String), keys.slice(depth)];
  if (node.field ?? node.list) return { keys: leading, error: aboutItem({ keys: further, error }, node.field?.value) };
  const label = further.length ? readableKey(String(further.at(-1))) : bindingAt(node)?.entry.config.label;
  const place = { path: further.reduce<string>(appendKey, node.path), label: keys.length ? label : undefined };
  return { keys: leading, error: { ...error, place } };
}
