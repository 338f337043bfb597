const TICK = 250;
/** Someone who never pauses is heard after this many ticks all the same. */
const MAX_TICKS = 20;

/** Calls back once a stream of events has paused, within half a second. An event costs no timer of its own. */
export class Pause {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isStirred = false;

  constructor(private readonly onPause: () => void) {}

  stir(): void {
    if (this.timer === undefined) this.wait(MAX_TICKS);
    else this.isStirred = true;
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private wait(ticksLeft: number): void {
    this.isStirred = ticksLeft === MAX_TICKS;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.isStirred && ticksLeft) this.wait(ticksLeft - 1);
      else this.onPause();
    }, TICK);
  }
}
