import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, isBlankText } from '../data/plain-data';
import type { ValidationError } from '../types/rule';

type Issues = readonly StandardSchemaV1.Issue[];
type Verdict = ValidationError | undefined;

export const isStandardSchema = (rule: unknown): rule is StandardSchemaV1 =>
  !!(rule as StandardSchemaV1 | undefined)?.['~standard'];

/** Whether a message is a library's own remark that a blank is of the wrong type, which means nothing to a person. */
export const isAboutBlank = ({ message }: StandardSchemaV1.Issue): boolean =>
  /\bundefined\b|^Required$|was (missing|a string)|received (string|"")/.test(message);

export const MISSING: ValidationError = { code: 'ERR_FIELD_MISSING', message: 'Enter a value.' };

const toError = (issues: Issues): ValidationError => ({
  code: 'ERR_SCHEMA',
  message: issues[0]?.message ?? '',
  issues,
});

/** Judges a field's value. Blank text also passes if what the form outputs for it does: nothing, or `emptyValue`. */
export function judgeValue(schema: StandardSchemaV1, value: unknown, emptyValue: unknown): Verdict | Promise<Verdict> {
  const standard = schema['~standard'];
  return andThen(standard.validate(value), ({ issues }) => {
    if (!issues || !isBlankText(value)) return issues ? toError(issues) : undefined;
    return andThen(standard.validate(emptyValue), (empty) => {
      if (!empty.issues) return;
      const written = [issues, empty.issues].find(([first]) => first && !isAboutBlank(first));
      return written ? toError(written) : MISSING;
    });
  }) as Verdict | Promise<Verdict>;
}
