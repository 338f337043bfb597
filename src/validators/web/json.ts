import { textRule, type RuleOptions, type Validator } from '../define';
import { findJsonError } from '../../core/internal';
import { QUOTE, STRAYS } from '../strays';

/** Refuses text that is no JSON by RFC 8259. The error has the `line` and `column`. */
export const json = (options?: RuleOptions): Validator =>
  textRule(
    'ERR_JSON_FORMAT',
    options,
    (text) => {
      const place = findJsonError(text);
      return place && { ...place, message: `Mend the JSON at line ${place.line}, column ${place.column}.` };
    },
    [...STRAYS, QUOTE],
  );
