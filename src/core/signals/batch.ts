import { Cell } from './state';

export interface Job {
  run(): void;
}

export type Queue = Set<Job>;

/** Runs each job, and those that are added meanwhile. */
function drain(queue: Queue): void {
  if (!queue.size) return;
  queue.forEach((job) => {
    queue.delete(job);
    job.run();
  });
}

/** Collects the work that changes call for, and does each job once, after the last change. The queues run in this order. */
export class Batch {
  /** Decides which fields the form has. */
  readonly shape: Queue = new Set();
  readonly fieldRules: Queue = new Set();
  readonly formRules: Queue = new Set();
  /** Tells components what to draw. */
  readonly views: Queue = new Set();
  /** Tells those who want to hear once, however many fields have joined or left. */
  readonly reports: Queue = new Set();
  /** Waits until the view layer has drawn, which mostly makes it needless. It runs in `settle`. */
  readonly leftovers: Queue = new Set();
  /** Work has been put off, and waits for `settle`. */
  readonly isDeferred = new Cell(false);
  /** Counts the changes that come from outside. What a view does on hearing of one is part of the same turn. */
  turn = 0;
  private depth = 0;
  private calls = 0;

  private get hasWork(): boolean {
    return this.shape.size + this.fieldRules.size + this.formRules.size > 0;
  }

  /** Makes a change, and then does all that follows from it. A batch inside another leaves that to the outer one. */
  run(change: () => unknown): void {
    if (!this.calls++) this.turn++;
    this.depth++;
    try {
      change();
      while (this.depth === 1 && this.hasWork) [this.shape, this.fieldRules, this.formRules].forEach(drain);
    } finally {
      try {
        if (!--this.depth) [this.views, this.reports].forEach(drain);
      } finally {
        this.calls--;
      }
    }
  }

  /**
   * Ends a change that was made outside a batch, and puts off all but the views' work. Fields join and leave one by
   * one, and a batch for each would make a thousand of them quadratic.
   */
  defer(): void {
    if (this.depth) return;
    if (this.hasWork || this.reports.size) this.settleSoon();
    drain(this.views);
  }

  /** Asks for `settle`. A view layer calls that when it has drawn; without one, it comes after the microtask that draws. */
  settleSoon(): void {
    if (this.isDeferred.get()) return;
    this.isDeferred.set(true);
    void Promise.resolve().then(() => Promise.resolve().then(() => this.settle()));
  }

  settle(): void {
    if (!this.isDeferred.get()) return;
    this.run(() => {
      this.isDeferred.set(false);
      drain(this.leftovers);
    });
  }
}
