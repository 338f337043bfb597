import { isEqual } from '../data/equality';
import { getOwn } from '../data/plain-data';
import type { Field } from '../tree/field';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { editedNodes } from '../values/changes';
import { placeOf, type Operation, type Sent } from '../values/operation';
import type { Cause, Observer, Values } from '../values/values';

/** The keys that lead to a node, or to the map that it is in. */
const keysOf = ({ parent, key }: TreeNode): string[] =>
  !parent ? [] : parent.list?.valueAt ? keysOf(parent) : [...keysOf(parent), key];

/** What a submit handed over, and what has been edited since. It lets the next baseline be merged three ways. */
export class Save implements Observer {
  readonly stop: () => void;
  private readonly before = new WeakMap<Field | List, unknown>();
  private readonly marked: Set<TreeNode>;
  /** The places of the edits that were sent. */
  private readonly places: string[][];

  constructor(
    private readonly values: Values,
    private data: unknown,
  ) {
    this.marked = new Set([...values.missing.items, ...values.replaced.items]);
    this.places = [...new Set(editedNodes(values))].map(keysOf);
    this.stop = values.observe(this);
  }

  /** Whether some data shows the save. A refetch that overtook it has every edited place as it was before. */
  isShownBy(data: unknown): boolean {
    const old = this.values.tree.baseline.data;
    return (
      !this.places.length || this.places.some((keys) => !isEqual(keys.reduce(getOwn, data), keys.reduce(getOwn, old)))
    );
  }

  /** What a new baseline is compared with. Once answered, the rows have records of their own to be known by. */
  take(isAnswered: boolean): Sent {
    const { data, before, marked } = this;
    if (isAnswered) this.data = undefined;
    return { data, before, marked, isAnswered };
  }

  /** The keys that now lead to what was sent at some keys. For a row that has been removed since, they lead to its list. */
  keysNow(keys: readonly string[]): string[] {
    let node: TreeNode | undefined = this.values.tree.root;
    const now: string[] = [];
    for (const key of keys) {
      const list: List | undefined = node?.list;
      const sentRows: Row[] | undefined =
        list && !list.valueAt ? (this.before.get(list) as Row[] | undefined) : undefined;
      node = sentRows ? sentRows[Number(key)]?.node : node?.children?.get(key);
      if (sentRows && !node?.isInForm) break;
      now.push(node?.key ?? key);
    }
    return now;
  }

  onOperation(operation: Operation): void {
    const remember = (control: Field | List | undefined) => {
      if (control && !this.before.has(control))
        this.before.set(control, control.slot === 'list' ? control.rows : control.value);
    };
    const place = placeOf(operation);
    if ('list' in operation) remember(operation.list);
    else place?.walk(({ field, list }) => [field, list].forEach(remember));
  }

  onChange(control: Field | List, cause: Cause): void {
    if (cause === 'follow') this.before.delete(control);
  }
}
