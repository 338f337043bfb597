import {
  getOwn,
  joinPath,
  parsePath,
  resolve,
  type Control,
  type ControlProps,
  type Field,
  type List,
  type TreeNode,
} from '../../core/internal';

/** Kibana keeps a list's rows in a field of their own, named after the list's path and this. */
const LIST_SUFFIX = '__array__';

export interface NamedProps extends ControlProps {
  /** The path as the application wrote it. */
  name?: string;
}

/** Kibana takes any text as a path, such as `labels[team]`. This gives the core's spelling of the same place. */
export function toCorePath(path: string): string {
  try {
    parsePath(path);
    return path;
  } catch (error) {
    if (typeof path !== 'string') throw error;
    return joinPath(...path.replace(/\.?\[/g, '.').replace(/]/g, '').split('.'));
  }
}

/** Whether a control is still where its path says. It is not between a move of its row and the next render. */
export const isAtItsPath = ({ node, props }: Control): boolean => resolve(node.tree.root, props.path) === node;

/** A control's path, as the application wrote it. */
export function pathOf(control: Control): string {
  const { name, path } = control.props as NamedProps;
  return isAtItsPath(control) ? (name ?? path) : control.node.path;
}

export const listKey = (path: string): string => path + LIST_SUFFIX;

/** The key of a control in `getFields()` and in a validator's `formData`. */
export const keyOf = (control: Control): string =>
  control.slot === 'list' ? listKey(pathOf(control)) : pathOf(control);

export const isListKey = (key: string): boolean => key.endsWith(LIST_SUFFIX);

/** The node that a path or a list's key leads to. A key that can be no path, such as `__proto__`, has none. */
export function nodeAt(root: TreeNode, key: string): TreeNode | undefined {
  try {
    return resolve(root, toCorePath(isListKey(key) ? key.slice(0, -LIST_SUFFIX.length) : key));
  } catch {
    return undefined;
  }
}

/** The control that the form has under a key. */
export function controlAt(root: TreeNode, key: string): Field | List | undefined {
  const control = nodeAt(root, key)?.[isListKey(key) ? 'list' : 'field'];
  return control?.isLive ? control : undefined;
}

/** What some data has at a path. A key that is the whole path, dots and all, comes first. */
export function valueAt(data: unknown, path: string): unknown {
  const direct = getOwn(data, path);
  return direct === undefined ? parsePath(toCorePath(path)).map(String).reduce(getOwn, data) : direct;
}
