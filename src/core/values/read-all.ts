import { overlay } from '../data/overlay';
import type { PlainObject } from '../data/plain-data';
import type { Control } from '../tree/control';
import type { TreeNode } from '../tree/node';
import { readValue } from './read';
import type { Observer, Values } from './values';

/** With more keys than this at the top, the last reading is patched, and not built again. */
const WIDE = 200;

/** The last reading of a wide form, and the keys under which something has changed since. */
class WideReading implements Observer {
  private data: PlainObject | undefined;
  private readonly stale = new Set<TreeNode>();

  constructor(private readonly root: TreeNode) {}

  onChange({ node }: Control): void {
    while (node.parent !== this.root) node = node.parent!;
    this.stale.add(node);
  }

  onJoin(): void {
    this.data = undefined;
  }

  onLeave(): void {
    this.data = undefined;
  }

  read(): unknown {
    const { data } = this;
    const changes = [...this.stale].map((node): [string, unknown] => [node.key, readValue(node)]);
    this.stale.clear();
    const hasSameKeys = data && changes.every(([key, value]) => value !== undefined && data[key] !== undefined);
    if (!hasSameKeys) return (this.data = readValue(this.root) as PlainObject);
    return changes.length ? (this.data = overlay(data, changes)) : data;
  }
}

const readings = /* @__PURE__ */ new WeakMap<Values, WideReading>();

/** `readValue` of the whole form, for a watcher. Its cost after a keystroke does not grow with the number of keys. */
export function readAll(values: Values): unknown {
  const { root } = values.tree;
  if ((root.children?.size ?? 0) <= WIDE || root.list) return readValue(root);
  let reading = readings.get(values);
  if (!reading) {
    readings.set(values, (reading = new WideReading(root)));
    values.observe(reading);
  }
  return reading.read();
}
