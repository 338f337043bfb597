import type { Cause, Control, Observer } from '../../core/internal';
import { isKibanas } from './controls';

/**
 * The edits whose validation has not ended. Kibana validates a change once it has been drawn, so a rule closes over the
 * state, and finds the fields, that the change has brought about.
 */
export class Edits implements Observer {
  private readonly undrawn = new Set<Control>();
  /** The newest check of each control. */
  private readonly checks = new WeakMap<Control, object>();
  private readonly onAllDrawn: (() => void)[] = [];

  isUndrawn(control: Control): boolean {
    return this.undrawn.has(control);
  }

  isOpen(control: Control): boolean {
    return this.undrawn.has(control) || this.checks.has(control);
  }

  /** Notes that an edit is being validated, and returns what to call when that has ended. */
  beginCheck(control: Control): () => void {
    const check = {};
    this.checks.set(control, check);
    this.drop(control);
    return () => {
      if (this.checks.get(control) !== check) return;
      this.checks.delete(control);
      control.notify();
    };
  }

  /** Waits for React to draw the edits, and gives those that it has not drawn within a task. */
  async awaitDrawing(): Promise<Control[]> {
    if (this.undrawn.size) {
      await new Promise<void>((done) => {
        this.onAllDrawn.push(done);
        setTimeout(done);
      });
    } else await undefined;
    return [...this.undrawn];
  }

  onChange(control: Control, cause: Cause): void {
    if (cause === 'restart') this.onLeave(control);
    else if (cause === 'edit' && isKibanas(control)) this.undrawn.add(control);
  }

  onLeave(control: Control): void {
    const wasOpen = this.isOpen(control);
    this.checks.delete(control);
    this.drop(control);
    if (wasOpen) control.notify();
  }

  private drop(control: Control): void {
    if (this.undrawn.delete(control) && !this.undrawn.size) this.onAllDrawn.splice(0).forEach((done) => done());
  }
}
