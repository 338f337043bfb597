import { Signal, type Cause, type Control, type Observer, type Operation, type Store } from '../../core/internal';
import { isKibanas } from './controls';

/**
 * The edits whose validation has not ended. In Kibana a change is a component's state until it has been drawn. Only
 * then do watchers hear of it, and its rules run, closing over whatever else the same render has brought.
 */
export class Edits extends Signal implements Observer {
  private readonly undrawn = new Set<Control>();
  /** What the fields with an undrawn edit held before it. */
  private readonly earlier = new WeakMap<Control, unknown>();
  /** The newest check of each control. */
  private readonly checks = new WeakMap<Control, object>();
  private readonly onAllDrawn: (() => void)[] = [];

  isUndrawn(control: Control): boolean {
    return this.undrawn.has(control);
  }

  isOpen(control: Control): boolean {
    return this.undrawn.has(control) || this.checks.has(control);
  }

  /** A control's value as watchers know it. One that is kept may have no component to draw it. */
  drawnValueOf(control: Control): unknown {
    this.track();
    const isBehind = this.undrawn.has(control) && this.earlier.has(control) && !control.isKept;
    return isBehind ? this.earlier.get(control) : control.value;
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
    await new Promise<void>((done) => {
      if (!this.undrawn.size) return done();
      this.onAllDrawn.push(done);
      setTimeout(done);
    });
    return [...this.undrawn];
  }

  onOperation(operation: Operation): void {
    if (operation.type !== 'set' || this.undrawn.has(operation.field)) return;
    this.earlier.set(operation.field, operation.field.value);
  }

  onChange(control: Control, cause: Cause): void {
    const hasComponent = control.isLive || control.node.expected === control;
    if (cause === 'restart') this.onLeave(control);
    else if (cause === 'edit' && isKibanas(control) && hasComponent) this.undrawn.add(control);
  }

  onLeave(control: Control): void {
    const wasOpen = this.isOpen(control);
    this.checks.delete(control);
    this.drop(control);
    if (wasOpen) control.notify();
  }

  private drop(control: Control): void {
    this.earlier.delete(control);
    if (!this.undrawn.delete(control)) return;
    this.notify();
    if (!this.undrawn.size) this.onAllDrawn.splice(0).forEach((done) => done());
  }
}

/** A form of another entry has none. */
export const editsOf = ({ validation }: Store): Edits | undefined => (validation as { edits?: Edits }).edits;
