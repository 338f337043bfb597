import type { FieldHook, ValidationError } from '../core/internal';
import { enteredOf, enter, setEntered, useCheck, enteredTextOf } from './entered';

/** What some text gives: a value, or the reason why it gives none. */
export type Parsed<Value> = { value: Value; error?: undefined } | { error: ValidationError };

/** How a widget reads and writes its value as text. */
export interface TextCodec<Value> {
  /** Reads text that is not blank. */
  parse(text: string): Parsed<Value>;
  /** The text for a value. Stored data may be of any type, and a blank field holds `''`. */
  format(value: unknown): string;
  /** Judges the field's value, stored or typed. By default, it refuses text that `parse` does. */
  check?(value: unknown): ValidationError | undefined;
}

export interface TypedText<Value> {
  /** What the input shows. */
  text: string;
  /** Call it with the input's new text, and perhaps with what that gives. */
  onText(text: string, parsed?: Parsed<Value | ''>): void;
  /** Call it when the input loses the focus. */
  onBlur(): void;
}

/**
 * For a widget whose value is read from typed text. The text stays as typed until the person leaves the field.
 * Text that gives no value becomes the value itself, with a blocking error, so that it is never lost.
 */
export function useTypedText<Value>(field: FieldHook, codec: TextCodec<Value>): TypedText<Value> {
  const entered = enteredTextOf(field);
  const read = (text: string): Parsed<Value | ''> => (text.trim() ? codec.parse(text) : { value: '' });
  useCheck(field, { test: codec.check ?? ((value) => (typeof value === 'string' ? read(value).error : undefined)) });
  return {
    text: entered?.input ?? codec.format(field.value),
    onText(input, parsed = read(input)) {
      enter(field, parsed.error ? input : parsed.value, { input, error: parsed.error });
    },
    onBlur() {
      if (!enteredOf(field)?.error) setEntered(field, undefined);
    },
  };
}
