import { andThen, type FieldHook, type FieldValidateResponse, type ValidationError } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { listOf, type Choice } from '../choices';
import { enteredOf, enter, handleOf, inBatch, setEntered, enteredTextOf } from '../entered';

export interface EntrySettings {
  field: FieldHook;
  /** The field is a copy with another value than the store's. */
  isAltered: boolean;
  choices: Choice[];
  isSingle: boolean;
  isFreeEntry: boolean;
  /** Whether "europe" is another entry than "Europe". */
  isCaseSensitive: boolean;
  /** Whether text that was never entered is added when the focus leaves, or on a submit. */
  addsOnBlur: boolean;
  /** The options for the text are on their way. */
  isLoading: boolean;
  delimiter: string | undefined;
  /** Asked about an entry that is no option. False refuses it. */
  onCreate: (entry: string) => boolean | void;
  /** Told of the values after a change, typed or picked. */
  onSelect: (values: unknown[]) => void;
  messages: Record<'notAnOption' | 'onlyOne', string>;
}

/** Splits text into entries: at line ends and tabs, as a spreadsheet copies cells, and at the delimiter. */
export function splitEntries(text: string, delimiter: string | undefined): string[] {
  const cells = text.split(/[\r\n\t]+/).flatMap((cell) => (delimiter ? cell.split(delimiter) : cell));
  return [...new Set(cells.map((cell) => cell.replaceAll('\u200b', '').trim()))].filter(Boolean);
}

const isAlike = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** The text in a combo box's input, and its way into the value. `latest` gives the settings of the last render. */
export class Entry {
  /** Lets a commit that waits for the options go on. */
  private resume: (() => void) | undefined;

  private readonly onSubmit = () => this.leave();

  constructor(private readonly latest: () => EntrySettings) {}

  private get text(): string {
    return enteredTextOf(this.latest().field)?.input ?? '';
  }

  private entered(input: string, error?: ValidationError) {
    return input ? { input, error, commit: this.onSubmit } : undefined;
  }

  /** The option that an entry names: exactly, or else as the only one that differs by case. */
  private choiceFor(entry: string): Choice | undefined {
    const { choices, isCaseSensitive } = this.latest();
    const exact = choices.find(({ label }) => label === entry);
    if (exact || isCaseSensitive) return exact;
    const alike = choices.filter(({ label }) => isAlike(label, entry));
    return alike.length === 1 ? alike[0] : undefined;
  }

  private valueFor(entry: string, held: unknown[]): unknown {
    const heldAlike = this.latest().isCaseSensitive
      ? undefined
      : held.find((value) => isAlike(displayText(value), entry));
    return this.choiceFor(entry)?.value ?? heldAlike ?? entry;
  }

  /** Takes over text that undo or a stored draft has put in the field, so that a submit adds it. */
  adopt(): void {
    const { field } = this.latest();
    const entered = enteredTextOf(field);
    if (entered && entered.commit !== this.onSubmit) setEntered(field, this.entered(entered.input, entered.error));
  }

  type(text: string): void {
    if (text !== this.text) setEntered(this.latest().field, this.entered(text));
  }

  /** Changes the value, and keeps the text. */
  select(values: unknown[]): void {
    const { field, isSingle, onSelect } = this.latest();
    const kept = isSingle ? values.slice(-1) : [...new Set(values)];
    enter(field, isSingle ? (kept[0] ?? '') : kept, enteredOf(field));
    onSelect(kept);
  }

  /** The person has moved on. Text that was entered, and is refused or still being judged, stays in any case. */
  leave(): void {
    const { field, addsOnBlur } = this.latest();
    if (addsOnBlur) this.commit();
    else if (!handleOf(field)?.validity.hold && !enteredOf(field)?.error) this.type('');
  }

  /** Makes a submit wait for the options, and then commits the text, unless it has changed. */
  private awaitOptions(): void {
    const { text } = this;
    inBatch(this.latest().field, (handle) => {
      const arrival = new Promise<void>((resolve) => (this.resume = resolve));
      const hold: Promise<unknown> = arrival.then(() =>
        inBatch(this.latest().field, () => {
          if (handle?.validity.hold !== hold) return;
          handle.validity.setHold(undefined);
          if (this.text === text) this.commit(true);
        }),
      );
      handle!.validity.setHold(hold);
    });
  }

  /** Call it when the options have arrived, or never will. Text that was refused as no option may now be one. */
  takeOptions(): void {
    this.resume?.();
    this.resume = undefined;
    const { field, delimiter } = this.latest();
    if (enteredOf(field)?.error?.code !== 'ERR_NOT_AN_OPTION') return;
    const entries = splitEntries(this.text, delimiter);
    const isOffered = (entry: string) => !!this.choiceFor(entry) && !this.choiceFor(entry)!.isDisabled;
    if (entries.some(isOffered)) this.retry();
  }

  /** Adds the entries that pass. The others stay in the input, with the first one's error. */
  commit(hasWaited = false): void {
    const { field, isSingle, isFreeEntry, isLoading, delimiter, onCreate, messages } = this.latest();
    const handle = handleOf(field);
    const { text } = this;
    if (!handle || !text || handle.validity.hold || handle.field.entered?.error) return;
    const { validity, field: control } = handle;
    const entries = splitEntries(text, delimiter);
    if (isLoading && !isFreeEntry && !hasWaited && !entries.every((entry) => this.choiceFor(entry)))
      return this.awaitOptions();
    const refuse = (code: string, message: string): FieldValidateResponse => ({
      isValid: false,
      errors: [{ code, message }],
    });
    const judge = (entry: string) => {
      const choice = this.choiceFor(entry);
      if (isSingle && entries.length > 1) return refuse('ERR_ONLY_ONE', messages.onlyOne);
      if (choice ? choice.isDisabled : !isFreeEntry || onCreate(entry) === false)
        return refuse('ERR_NOT_AN_OPTION', messages.notAnOption);
      return field.validate({ value: choice ? choice.value : entry, validationType: 'arrayItem' });
    };

    const apply = (verdicts: FieldValidateResponse[]) =>
      inBatch(field, () => {
        const refused = entries.filter((_, index) => !verdicts[index]!.isValid);
        const passed = entries.filter((_, index) => verdicts[index]!.isValid);
        const error = verdicts.find(({ isValid }) => !isValid)?.errors[0];
        // What was typed while a check was on its way is a new entry.
        const typedSince = this.text.startsWith(text) ? this.text.slice(text.length) : this.text;
        const rest = [...refused, typedSince].filter(Boolean).join(delimiter ?? '\t');
        validity.setHold(undefined);
        validity.report('item', []);
        const { field: drawn, isAltered } = this.latest();
        const held = listOf(isAltered ? drawn.value : control.value);
        if (passed.length) this.select([...held, ...passed.map((entry) => this.valueFor(entry, held))]);
        setEntered(
          field,
          this.entered(rest, error && Object.assign(error, { validationType: 'field', __isBlocking__: true })),
        );
        if (!error) return;
        handle.endDelay();
        validity.queue({});
      });

    inBatch(field, () => {
      const verdicts = entries.map(judge);
      if (!verdicts.some((verdict) => verdict instanceof Promise)) return apply(verdicts as FieldValidateResponse[]);
      // A reset drops the hold, and with it these entries.
      const hold: unknown = andThen(Promise.all(verdicts), (all) => validity.hold === hold && apply(all));
      validity.setHold(hold as Promise<unknown>);
    });
  }

  /** Judges refused text again, since the rules or what they read may have changed. */
  retry(): void {
    inBatch(this.latest().field, () => {
      setEntered(this.latest().field, this.entered(this.text));
      this.commit();
    });
  }
}
