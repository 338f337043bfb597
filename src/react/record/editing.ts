import { isAlike, isRecord, type FormConfig, type FormData, type Store } from '../../core/internal';
import { matchRowsById } from './refetched-rows';
import { uneditedIn } from './unedited';
import type { RecordFormConfig } from './use-record-form';

type Given = FormData | null | undefined;
type IdOf = (record: FormData) => unknown;
type Saving = Pick<RecordFormConfig, 'save' | 'fieldErrors'>;

/** `fieldErrors` is written for the server's refusals, and may trip over any other error. That one is the news. */
function messagesFor(error: unknown, fieldErrors: Saving['fieldErrors']) {
  try {
    const messages = fieldErrors?.(error);
    return messages && Object.values(messages).some(Boolean) ? messages : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a form in step with a record: as the application passes it in, and as a save answers. */
export class Editing {
  /** The record that was last passed in. It may be older than the baseline, which a save's answer also sets. */
  private given: Given;
  private baseline: Given;
  /** The save that is under way, until another record takes the form. */
  private sent: FormData | undefined;
  private isJustLoaded = false;

  constructor(
    private readonly store: Store,
    record: Given,
  ) {
    store.tree.isUnedited = uneditedIn(store);
    store.tree.matchRows = matchRowsById;
    this.foresee(record, store.tree.config);
    this.given = this.baseline = record;
  }

  /** Lets the fields that are drawn in the same render as the first record start from it. It tells nobody. */
  foresee(record: Given, config: FormConfig): void {
    const { tree } = this.store;
    if (record && !this.given) tree.setBaseline({ data: tree.intake(record, config), outranksProps: true });
  }

  follow(record: Given, idOf: IdOf): void {
    if (!record || isAlike(record, this.given)) return;
    const ids = [this.baseline, this.sent].map((known) => known && idOf(known)).filter((id) => id != null);
    const { form } = this.store.status;
    this.given = this.baseline = record;
    this.isJustLoaded = true;
    if (!ids.length || ids.some((id) => isAlike(id, idOf(record)))) return form.setDefaults(record);
    this.sent = undefined;
    // A reset to new defaults could be undone, which would bring the last record back.
    form.setDefaults(record, { keepEdits: false });
    form.reset();
  }

  /** The render that brought a record is over, but a field that its values hide goes only in the next. That is no edit. */
  keepLoading(): void {
    if (this.isJustLoaded) this.store.values.setLoading(true);
    this.isJustLoaded = false;
  }

  async save(data: FormData, { save, fieldErrors }: Saving): Promise<void> {
    const { form } = this.store.status;
    const { given } = this;
    // A schema's output is no input: its transforms would be applied again at the next save.
    const unparsed = this.store.tree.options.submitsParsed ? form.getFormData() : data;
    this.sent = data;
    try {
      const answer = await save(data);
      // With no answer, a record that came meanwhile says more than what was sent.
      const saved = isRecord(answer) ? answer : given === this.given && unparsed;
      if (saved && this.sent) form.setDefaults((this.baseline = saved));
    } catch (error) {
      const messages = this.sent && messagesFor(error, fieldErrors);
      if (!messages) throw error;
      form.setErrors(messages);
    } finally {
      this.sent = undefined;
    }
  }
}
