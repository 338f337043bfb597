import { build, serializeForm } from './output';
import { conversionFailed } from './rule';
import type { Store } from './store';
import type { FormData, SubmitResult } from './types/form';
import { validateAll } from './validate';

type Result = SubmitResult<FormData>;

interface Attempt {
  result: Promise<Result>;
  /** The store's `edits` when the data was taken. Until then, the attempt will include any edit. */
  edits?: number;
  isOver?: boolean;
}

/** The data to hand over, or nothing if the form is invalid. A serializer that throws makes it so. */
export function takeData(store: Store): FormData | undefined {
  if (store.isValid !== true) return;
  let output: unknown;
  store.batch(() => {
    output = build(store, store.root, {
      onSerializerError(field, cause) {
        field.report('serializer', [conversionFailed('ERR_SERIALIZER_FAILED', 'converted', cause)]);
      },
    });
  });
  return store.isValid ? serializeForm(store, output) : undefined;
}

/** Runs submits one at a time. */
export class Submitter {
  private last: Attempt | undefined;

  constructor(private readonly store: Store) {}

  /** `isRepeat` marks the second click of a double click, which shares the first one's result even if that has ended. */
  submit(isRepeat = false): Promise<Result> {
    const { last, store } = this;
    const isCovered = last && (last.edits ?? store.edits) === store.edits;
    if (isCovered && (!last.isOver || isRepeat)) return last.result;
    let begin!: (result: Promise<Result>) => void;
    const attempt: Attempt = (this.last = { result: new Promise((resolve) => (begin = resolve)) });
    const run = () => begin(this.run(attempt));
    if (last && !last.isOver) last.result.then(run, run);
    else run();
    return attempt.result;
  }

  private async run(attempt: Attempt): Promise<Result> {
    const { store } = this;
    let isValid = true;
    try {
      store.batch(() => {
        store.isSubmitting = store.isSubmitted = true;
        store.submitError = undefined;
        store.errorsVersion++;
        store.hasFailed = false;
        store.formErrors.place('server', []);
        for (const control of [...store.invalid]) control.report('serializer', []);
      });
      // The data is taken in the same tick as the verdict, so nothing can change in between.
      const data = await validateAll(store, { reusesAnswers: true }, () => {
        attempt.edits = store.edits;
        return takeData(store);
      });
      isValid = !!data;
      const result = { data: data ?? {}, isValid };
      await store.config.onSubmit?.(result.data, isValid);
      return result;
    } catch (error) {
      store.submitError = error;
      store.errorsVersion++;
      throw error;
    } finally {
      attempt.isOver = true;
      store.batch(() => {
        store.isSubmitting = this.last !== attempt;
        store.hasFailed ||= !isValid || store.submitError !== undefined;
        if (store.hasFailed) store.failures++;
      });
      // A control that is disabled while the form submits can take focus only once that has been drawn.
      await undefined;
      if (store.hasFailed && (store.options.focusOnError ?? store.dialect.focusesOnError)) {
        store.formErrors.invalidControls().some((control) => store.host.focus(control));
      }
    }
  }
}
