import type { Batch } from '../signals/batch';
import { Reader, type Signal } from '../signals/signal';
import type { ValidationError } from '../types/rule';

/** The pause in which a new error is held back, because someone is still typing. */
export class DisplayDelay {
  /** While it runs: the errors that were already on screen when it began. */
  shown: readonly ValidationError[] | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly reader = new Reader(() => this.end());

  /** It ends early when `endsAt` tells of something. */
  constructor(
    private readonly batch: Batch,
    private readonly endsAt: Signal,
    private readonly onFlip: () => void,
  ) {}

  start(length: number, errors: readonly ValidationError[]): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.batch.run(() => this.end()), length);
    if (this.shown) return;
    this.shown = errors;
    this.reader.track(() => this.endsAt.track());
    this.onFlip();
  }

  end(): void {
    if (!this.shown) return;
    clearTimeout(this.timer);
    this.shown = undefined;
    this.reader.forget();
    this.onFlip();
  }
}
