import { apply } from '../values/apply';
import type { Values } from '../values/values';
import { Save } from './save';

/** Decides whether a new baseline is the answer to the last save, or a refetch. */
export class Saves {
  /** The save whose answer may still come. */
  private last: Save | undefined;
  private isUnderWay = false;
  private isAnswered = false;
  /** A baseline that showed nothing of the save. If the save ends at once, the server has undone every edit. */
  private doubtful: { data: unknown } | undefined;

  constructor(private readonly values: Values) {}

  /** Called with the output that a submit is about to hand over. */
  begin(output: unknown): void {
    this.drop();
    this.isUnderWay = true;
    this.last = new Save(this.values, output);
  }

  /** Called when the save has succeeded. */
  end(): void {
    const { doubtful } = this;
    this.isUnderWay = false;
    if (doubtful) this.merge(doubtful.data, true);
    else if (this.isAnswered) this.drop();
  }

  /** Nothing was saved after all, or the form has started again. */
  drop(): void {
    this.last?.stop();
    this.last = this.doubtful = undefined;
    this.isUnderWay = this.isAnswered = false;
  }

  /** A server's paths are those of the data that it was sent, and rows may have moved while it was answering. */
  keysNow(keys: readonly string[]): readonly string[] {
    return this.last && this.isUnderWay ? this.last.keysNow(keys) : keys;
  }

  /** Takes a new baseline, and keeps the edits. */
  takeBaseline(data: unknown): void {
    const isAnswer = !!this.last && (this.isAnswered || this.last.isShownBy(data));
    this.merge(data, isAnswer);
    if (isAnswer || !this.isUnderWay) return;
    const doubtful = (this.doubtful = { data });
    setTimeout(() => this.doubtful === doubtful && (this.doubtful = undefined));
  }

  private merge(data: unknown, isAnswer: boolean): void {
    this.doubtful = undefined;
    this.isAnswered ||= isAnswer;
    apply(this.values, { type: 'baseline', data, keeps: 'edits', sent: this.last?.take(isAnswer) });
    if (isAnswer && !this.isUnderWay) this.drop();
  }
}
