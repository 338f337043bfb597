import type { Control } from '../tree/control';
import type { TreeNode } from '../tree/node';

interface Absentee {
  readonly control: Control;
  /** Takes its control out of the form after all. */
  release(): void;
}

/** The declarations whose components have gone, while their controls stay in the form. */
export class Absentees {
  private readonly kept = { field: new WeakMap<TreeNode, Absentee>(), list: new WeakMap<TreeNode, Absentee>() };
  /** Set while the form's owner is unmounted or hidden: those that have left since. */
  private parked: Set<Absentee> | undefined;

  /** The one that `keepUnmounted` keeps at a node. */
  at(node: TreeNode, slot: Control['slot']): Absentee | undefined {
    return this.kept[slot].get(node);
  }

  keep(absentee: Absentee): void {
    this.kept[absentee.control.slot].set(absentee.control.node, absentee);
  }

  /** Holds a declaration if the form's owner has gone too, so that `getFormData()` still gives the last output. */
  park(absentee: Absentee): boolean {
    return !!this.parked?.add(absentee);
  }

  /** Whether the form's owner is unmounted or hidden. */
  get isClosed(): boolean {
    return !!this.parked;
  }

  /** A declaration has come. It takes the place of the one that was kept there, which may be itself. */
  relieve(present: Absentee): void {
    const { node, slot } = present.control;
    const kept = this.at(node, slot);
    this.parked?.delete(present);
    if (kept) this.kept[slot].delete(node);
    if (kept !== present) kept?.release();
  }

  /** The form's owner has mounted. Returns what to call when it goes. */
  open(): () => void {
    const { parked } = this;
    this.parked = undefined;
    parked?.forEach((absentee) => absentee.release());
    return () => void (this.parked = new Set());
  }
}
