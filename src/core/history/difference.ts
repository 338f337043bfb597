import type { Host } from '../form/host';
import type { Control } from '../tree/control';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import type { Step } from './step';

/** The row that has come, or else the one that has moved furthest. There is none if rows have only gone. */
function changedRow(before: readonly Row[], { rows }: List): TreeNode | undefined {
  const positions = new Map(before.map((row, index) => [row.node, index]));
  const distances = rows.map((row, index) => Math.abs((positions.get(row.node) ?? Infinity) - index));
  const furthest = distances.reduce((a, b) => Math.max(a, b), 0);
  return rows.length < before.length ? undefined : rows[distances.indexOf(furthest)]?.node;
}

/** Finds what going back to a step changes. Make it beforehand. */
export class Difference {
  private readonly changed = new Set<Control>();
  private readonly rows = new Map<Control, readonly Row[]>();

  constructor(private readonly step: Step) {
    for (const { list } of step.places.keys()) if (list) this.rows.set(list, list.rows);
  }

  onChange(control: Control): void {
    this.changed.add(control);
  }

  /** The field that a person had changed; or else the first field, row or list that is different now. */
  place(host: Host): TreeNode | undefined {
    const [subject] = this.step.subjects;
    const own = subject?.list ?? subject?.field;
    const control = own && this.changed.has(own) ? own : host.sort([...this.changed])[0];
    if (!control) return subject;
    const before = this.rows.get(control);
    return (before && changedRow(before, control as List)) ?? control.node;
  }
}
