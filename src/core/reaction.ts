import { RuleCall, type Place } from './rule-call';
import { Tracker } from './tracker';
import type { ShowIf } from './types/field';

/** Work that is done again when what it read has changed. It waits in `jobs`, and takes itself out. */
export class Reaction extends Tracker {
  constructor(
    private readonly jobs: Set<() => void>,
    private readonly work: (reaction: Reaction) => void,
  ) {
    super();
  }

  onChange(): void {
    this.jobs.add(this.run);
  }

  /** What the work itself changes does not start it again. */
  readonly run = (): void => {
    this.forgetReads();
    try {
      this.work(this);
    } finally {
      this.jobs.delete(this.run);
    }
  };

  stop(): void {
    this.forgetReads();
    this.jobs.delete(this.run);
  }

  /** Asks a `showIf`. One that throws is logged, and hides nothing. */
  asks(showIf: ShowIf | undefined, place: Place, value: unknown): boolean {
    let isShown = true;
    if (showIf) new RuleCall(place, { validator: (arg) => void (isShown = !!showIf(arg)) }, value, [], this).start(0);
    return isShown;
  }
}
