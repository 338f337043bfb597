import type { FieldHook, ValidationError } from '../core/internal';
import { draftOf, enter, setDraft, useCheck } from './draft';

export type Parsed<Value> = { value: Value; error?: undefined } | { error: ValidationError };

interface Codec<Value> {
  parse(text: string): Parsed<Value>;
  /** The text for a value of any type. */
  format(value: unknown): string;
  /** Whether text that came from data is fine as it is, though a person could not type it. */
  isStorable?(text: string): boolean;
}

/**
 * For a widget whose value is read from typed text. The text stays as typed until the person leaves the field.
 * Text that gives no value becomes the value itself, with a blocking error, so that it is never lost.
 */
export function useTypedText<Value>(field: FieldHook, codec: Codec<Value>) {
  const draft = draftOf<string>(field);
  const read = (text: string): Parsed<Value | ''> => (text.trim() ? codec.parse(text) : { value: '' });
  useCheck(field, {
    test: (value) => (typeof value === 'string' && !codec.isStorable?.(value) ? read(value).error : undefined),
  });
  return {
    text: draft?.input ?? codec.format(field.value),
    onText(input: string, parsed = read(input)): void {
      enter(field, parsed.error ? input : parsed.value, { input, error: parsed.error });
    },
    onBlur(): void {
      if (!draftOf(field)?.error) setDraft(field, undefined);
    },
  };
}
