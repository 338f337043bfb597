import { andThen, type FieldHook, type FieldValidateResponse, type ValidationError } from '../../core/internal';
import { listOf, type Choice } from '../choices';
import { controlOf, draftOf, enter, inBatch, setDraft } from '../draft';

export interface EntrySettings {
  field: FieldHook;
  /** The field is a copy with another value than the store's. */
  isAltered: boolean;
  choices: Choice[];
  isSingle: boolean;
  isFreeEntry: boolean;
  delimiter: string | undefined;
  messages: Record<'notAnOption' | 'onlyOne', string>;
}

/** Splits text into entries: at line ends and tabs, as a spreadsheet copies cells, and at the delimiter. */
export function splitEntries(text: string, delimiter: string | undefined): string[] {
  const cells = text.split(/[\r\n\t]+/).flatMap((cell) => (delimiter ? cell.split(delimiter) : cell));
  return [...new Set(cells.map((cell) => cell.replaceAll('\u200b', '').trim()))].filter(Boolean);
}

/** The text in a combo box's input, and its way into the value. `latest` gives the settings of the last render. */
export class Entry {
  constructor(private readonly latest: () => EntrySettings) {}

  private get text(): string {
    return draftOf<string>(this.latest().field)?.input ?? '';
  }

  private draft(input: string, error?: ValidationError) {
    return input ? { input, error, commit: () => this.commit() } : undefined;
  }

  type(text: string): void {
    if (text !== this.text) setDraft(this.latest().field, this.draft(text));
  }

  /** Changes the value, and keeps the text. */
  select(values: unknown[]): void {
    const { field, isSingle } = this.latest();
    enter(field, isSingle ? (values.at(-1) ?? '') : [...new Set(values)], draftOf(field));
  }

  /** Adds the entries that pass. The others stay in the input, with the first one's error. */
  commit(): void {
    const { field, choices, isSingle, isFreeEntry, delimiter, messages } = this.latest();
    const control = controlOf(field);
    const { text } = this;
    if (!control || !text || control.hold || control.draft?.error) return;
    const entries = splitEntries(text, delimiter);
    const byLabel = new Map(choices.map((choice) => [choice.label, choice]));
    const refuse = (code: string, message: string): FieldValidateResponse => ({
      isValid: false,
      errors: [{ code, message }],
    });
    const judge = (entry: string) => {
      const choice = byLabel.get(entry);
      if (isSingle && entries.length > 1) return refuse('ERR_ONLY_ONE', messages.onlyOne);
      if (choice ? choice.isDisabled : !isFreeEntry) return refuse('ERR_NOT_AN_OPTION', messages.notAnOption);
      return field.validate({ value: choice ? choice.value : entry, validationType: 'arrayItem' });
    };

    const apply = (verdicts: FieldValidateResponse[]) =>
      inBatch(field, () => {
        const refused = entries.filter((_, index) => !verdicts[index]!.isValid);
        const passed = entries
          .filter((_, index) => verdicts[index]!.isValid)
          .map((entry) => byLabel.get(entry)?.value ?? entry);
        const error = verdicts.find(({ isValid }) => !isValid)?.errors[0];
        // What was typed while a check was on its way is a new entry.
        const typedSince = this.text.startsWith(text) ? this.text.slice(text.length) : this.text;
        const rest = [...refused, typedSince].filter(Boolean).join(delimiter ?? '\t');
        control.hold = undefined;
        control.report('item', []);
        const { field: drawn, isAltered } = this.latest();
        if (passed.length) this.select([...listOf(isAltered ? drawn.value : control.value), ...passed]);
        setDraft(
          field,
          this.draft(rest, error && Object.assign(error, { validationType: 'field', __isBlocking__: true })),
        );
        if (!error) return;
        control.endDelay();
        control.store.queue(control, {});
      });

    inBatch(field, () => {
      const verdicts = entries.map(judge);
      if (!verdicts.some((verdict) => verdict instanceof Promise)) return apply(verdicts as FieldValidateResponse[]);
      // A reset drops the hold, and with it these entries.
      const hold: unknown = andThen(Promise.all(verdicts), (all) => control.hold === hold && apply(all));
      control.hold = hold as Promise<unknown>;
    });
  }

  /** Judges refused text again, since the rules or what they read may have changed. */
  retry(): void {
    inBatch(this.latest().field, () => {
      setDraft(this.latest().field, this.draft(this.text));
      this.commit();
    });
  }
}
