import { internalOf } from '../data/link';
import { appendKey } from '../data/path';
import { isBlankText, isRecord } from '../data/plain-data';
import type { RuleCall } from '../rules/rule-call';
import { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import type { ValidationFunc } from '../types/rule';
import { blankKeyError, duplicateKeyError } from '../field-types/key-errors';

function keyOf(row: TreeNode): string {
  const node = row.children?.get('key');
  return String((node?.field ?? node?.expected)?.value ?? '');
}

/** An object with free keys, held as rows of `{ key, value }`. Outside, its data and its paths are an object's. */
export class MapList extends List {
  private index: { version: number; rows: Map<string, TreeNode[]> } | undefined;

  override rowsIn(data: unknown): unknown {
    return isRecord(data) ? Object.entries(data).map(([key, value]) => ({ key, value })) : undefined;
  }

  override join(values: unknown[]): unknown {
    return Object.fromEntries(
      this.rows.map(({ node }, index) => {
        const { value } = (values[index] ?? {}) as { value?: unknown };
        const inner = node.child('value');
        return [keyOf(node), value !== undefined ? value : inner.field ? '' : (inner.list?.join([]) ?? {})];
      }),
    );
  }

  override get isReshaped(): boolean {
    return this.isModified || this.rows.some(({ node }) => node.child('key').field?.isModified);
  }

  override valueAt(key: string): TreeNode | undefined {
    return this.rowsWith(key)[0]?.child('value');
  }

  override pathOf(row: TreeNode): string {
    return appendKey(this.node.path, keyOf(row));
  }

  /** The rows that have a key. They are indexed once for each change of the map, and not once for each key. */
  rowsWith(key: string): TreeNode[] {
    const { version } = this.node;
    if (this.index?.version !== version) {
      const rows = new Map<string, TreeNode[]>();
      for (const { node } of this.rows)
        (rows.get(keyOf(node)) ?? rows.set(keyOf(node), []).get(keyOf(node))!).push(node);
      this.index = { version, rows };
    }
    return this.index.rows.get(key) ?? [];
  }
}

/** The rule that every key of a map has. */
export const isUsableKey: ValidationFunc = (arg) => {
  if (isBlankText(arg.value)) return blankKeyError();
  const call = internalOf<RuleCall>(arg)!;
  const map = call.node.parent!.parent!;
  call.read(() => map);
  if ((map.list as MapList).rowsWith(String(arg.value)).length > 1) return duplicateKeyError(String(arg.value));
};
