import { readDateMath } from '../../core/internal';
import { alsoNumbers, type RuleOptions, type Validator } from '../define';
import { formatRule } from '../format-rule';

/**
 * Refuses what is no Elasticsearch date math: `now`, or a date and `||`, and then steps such as `-7d` and `/d`. A date
 * may stand alone. It is in ISO 8601, or in milliseconds since 1970.
 */
export const dateMath = (options?: RuleOptions): Validator =>
  alsoNumbers(
    formatRule('ERR_DATE_MATH', options, (text) => {
      const math = readDateMath(text);
      return typeof math === 'string' && math;
    }),
  );
