import { isBlank, rule, type RuleOptions, type Validator } from '../define';
import { withoutInvisible } from '../strays';

/** Refuses blank text, text of which nothing can be seen, `null` and an empty list. `0` and `false` are values. */
export const required = (options?: RuleOptions): Validator =>
  Object.assign(
    rule('ERR_FIELD_MISSING', options, (value) => {
      if (isBlank(value)) return { message: 'Enter a value.' };
      const isUnseen = typeof value === 'string' && isBlank(withoutInvisible(value));
      return isUnseen && { stray: 'invisible', message: 'Enter a value. This holds only an invisible character.' };
    }),
    { isRequired: true },
  );
