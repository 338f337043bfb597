import { isEqual } from '../data/equality';
import type { Store } from '../form/store';
import { hasEdits, outermostList } from '../restore/place';
import type { Job } from '../signals/batch';
import type { Control } from '../tree/control';
import type { Field } from '../tree/field';
import { isSameRows, type List, type Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import type { BaselineOperation } from '../values/operation';
import type { Step } from './step';

/**
 * Brings steps into line with a new baseline. Most need nothing, since an unedited state means "what the baseline gives".
 * That is wrong for an edit that has been saved; and no step can be placed in a list whose rows now hold other records.
 */
export class Rebase implements Job {
  private readonly rows = new Map<List, readonly Row[]>();
  /** The lists whose edits were not saved. If one follows all the same, the rows that it has removed are out of date. */
  private readonly edited = new Set<TreeNode>();
  private readonly followed = new Set<TreeNode>();

  /** Make it before the operation is carried out. `saved` has the fields whose steps reach back past a save. */
  constructor(
    { values }: Store,
    private readonly operation: BaselineOperation,
    private readonly steps: readonly Step[],
    private readonly saved: WeakSet<TreeNode>,
    private readonly onDone: () => void,
  ) {
    const { sent } = operation;
    for (const step of steps) {
      step.baseline = undefined;
      if (sent?.isAnswered) step.noteSavedAbsences();
    }
    for (const control of values.live.items) {
      const { node } = control;
      if (control.slot === 'list') {
        this.rows.set(control as List, (control as List).rows);
        if (!hasEdits(node)) continue;
        if (sent?.isAnswered) for (const step of steps) step.noteSavedRows(node);
        else this.edited.add(node);
      } else if (sent?.isAnswered) {
        const field = control as Field;
        if (isEqual(sent.before.has(field) ? sent.before.get(field) : field.value, field.baseline)) continue;
        saved.add(node);
        for (const step of steps) step.noteSaved(field);
      }
    }
    values.batch.shape.add(this);
  }

  /** A control has taken something new from the baseline. */
  onFollow({ node, slot }: Control): void {
    const list = (slot === 'field' || this.edited.has(node)) && outermostList(node);
    if (list) this.followed.add(list.node);
    else if (this.saved.has(node) && !this.operation.sent?.isAnswered) this.followed.add(node);
  }

  run(): void {
    for (const [list, rows] of this.rows) {
      if (!isSameRows(rows, list.rows)) this.followed.add(outermostList(list.node)!.node);
    }
    for (const node of this.followed) for (const step of this.steps) step.forget(node);
    this.onDone();
  }
}
