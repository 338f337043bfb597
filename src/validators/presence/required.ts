import { isBlank, rule, type RuleOptions, type Validator } from '../define';

/** Refuses blank text, `null` and an empty list. `0` and `false` are values. */
export const required = (options?: RuleOptions): Validator =>
  Object.assign(
    rule('ERR_FIELD_MISSING', options, (value) => isBlank(value) && { message: 'Enter a value.' }),
    { isRequired: true },
  );
