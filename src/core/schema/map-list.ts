import { internalOf } from '../link';
import { List } from '../list';
import { readValue } from '../output';
import { appendKey } from '../path';
import { isBlankText, isPlainObject } from '../plain-data';
import type { RuleCall } from '../rule-call';
import type { TreeNode } from '../tree';
import type { ValidationFunc } from '../types/rule';

const keyOf = (row: TreeNode) => String(row.children?.get('key')?.field?.value ?? '');

/** An object with free keys, held as rows of `{ key, value }`. Outside, its data and its paths are an object's. */
export class MapList extends List {
  override rowsIn(data: unknown): unknown {
    return isPlainObject(data) ? Object.entries(data).map(([key, value]) => ({ key, value })) : data;
  }

  override join(values: unknown[]): unknown {
    return Object.fromEntries(
      this.rows.map(({ node }, index) => {
        const { value } = values[index] as { value?: unknown };
        const inner = node.child('value');
        return [keyOf(node), value !== undefined ? value : inner.field ? '' : (inner.list?.join([]) ?? {})];
      }),
    );
  }

  override get isReshaped(): boolean {
    return this.isModified || this.rows.some(({ node }) => node.child('key').field?.isModified);
  }

  override valueAt(key: string): TreeNode | undefined {
    return this.rows.find(({ node }) => keyOf(node) === key)?.node.child('value');
  }

  override pathOf(row: TreeNode): string {
    return appendKey(this.node.path, keyOf(row));
  }
}

/** A map's value is the same object until a row changes, so its keys are counted once for all of them. */
const counted = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

/** The rule that every key of a map has. */
export const isUsableKey: ValidationFunc = (arg) => {
  if (isBlankText(arg.value)) return { code: 'ERR_BLANK_KEY', message: 'Give each value a key.' };
  const call = internalOf<RuleCall>(arg)!;
  const { store, node } = call.control;
  const holder = node.parent!.parent!;
  const all = call.read(
    () => holder,
    () => readValue(store, holder),
  ) as object;
  let counts = counted.get(all);
  if (!counts) {
    counted.set(all, (counts = new Map()));
    for (const row of holder.list!.rows) counts.set(keyOf(row.node), (counts.get(keyOf(row.node)) ?? 0) + 1);
  }
  if (counts.get(String(arg.value))! < 2) return;
  return { code: 'ERR_DUPLICATE_KEY', key: arg.value, message: 'A key is used twice. Rename or remove one.' };
};
