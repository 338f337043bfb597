import { isEqual } from '../data/equality';
import { hasEdits } from '../restore/place';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { recordsOf } from '../values/merge-rows';
import type { Operation } from '../values/operation';
import type { Observer, Values } from '../values/values';

/** The records that a list's rows were loaded from, and each row's index among them. An added row has none. */
export interface Origin {
  readonly records: readonly unknown[];
  readonly indexes: ReadonlyMap<TreeNode, number>;
}

/** A row that a program has written other data to is a new one, though it stands where a record did. */
const isLoaded = ({ origin, written, baseline }: Row) => origin >= 0 && (!written || isEqual(written.value, baseline));

/** Knows where rows came from. A list with edits keeps its rows through a refetch, and then no longer knows that itself. */
export class Origins implements Observer {
  private before = new WeakMap<TreeNode, Origin>();

  constructor(private readonly values: Values) {}

  of(list: List): Origin {
    const before = this.before.get(list.node);
    if (before && list.isModified && list.rows.every((row) => row.origin < 0)) return before;
    const records = recordsOf(list);
    const loaded = list.rows.filter((row) => isLoaded(row) && row.origin < records.length);
    return { records, indexes: new Map(loaded.map((row) => [row.node, row.origin])) };
  }

  onOperation(operation: Operation): void {
    if (operation.type !== 'baseline' && operation.type !== 'reset') return;
    const before = new WeakMap<TreeNode, Origin>();
    if (operation.type === 'baseline' && operation.keeps === 'edits' && !operation.sent?.isAnswered) {
      for (const { node } of this.values.live.items) {
        if (node.list && hasEdits(node)) before.set(node, this.of(node.list));
      }
    }
    this.before = before;
  }
}
