import type { Store } from '../form/store';
import { Reader } from '../signals/signal';
import { Cell } from '../signals/state';
import { isEdit } from '../values/edits';
import type { Operation } from '../values/operation';
import type { Observer } from '../values/values';

/** Tells whether what a form holds has been saved. A form need not be given a new baseline for that to be so. */
export class SaveWatch implements Observer {
  /** The last submit has succeeded, and nothing has been edited since it took its data. */
  readonly isSaved = new Cell(false);
  /** A submit has succeeded, and no new baseline says yet what it left on the server. */
  readonly isAhead = new Cell(false);
  private edits = 0;
  private seen: unknown;
  private isStarted = false;
  private readonly reader = new Reader(() => this.onSubmitter());

  /** `onOutcome` hears of a success, also after the watch has stopped; and of a server's refusal that follows one. */
  constructor(
    private readonly store: Store,
    private readonly onOutcome?: (isSuccess: boolean) => void,
  ) {}

  start(): () => void {
    const { values, submitter } = this.store;
    const stop = values.observe(this);
    this.isStarted = true;
    this.seen = this.reader.track(() => (submitter.failure.track(), submitter.sending.get()));
    return () => {
      stop();
      this.reader.forget();
      this.isStarted = false;
    };
  }

  onOperation(operation: Operation): void {
    if (operation.type === 'baseline' || operation.type === 'reset') this.isAhead.set(false);
    if (!isEdit(operation)) return;
    this.edits++;
    this.isSaved.set(false);
  }

  private onSubmitter(): void {
    const { submitter, batch, tree } = this.store;
    const sending = submitter.sending.get();
    if (submitter.failure.get() && this.isSaved.get()) {
      this.isSaved.set(false);
      this.isAhead.set(false);
      this.onOutcome?.(false);
    }
    if (sending === this.seen) return;
    this.seen = sending;
    const { edits } = this;
    const { baseline, life } = tree;
    const wasModified = this.store.values.modified.items.size > 0;
    const onResult = ({ isValid }: { isValid: boolean }) => {
      if (!isValid || submitter.failure.get()) return;
      batch.run(() => {
        this.isSaved.set(edits === this.edits);
        this.isAhead.set(this.isStarted && wasModified && baseline === tree.baseline && life === tree.life);
      });
      this.onOutcome?.(true);
    };
    // Whoever asked for the submit is told if it fails.
    sending?.then(onResult, () => {});
  }
}
