import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';

export interface UuidOptions extends RuleOptions {
  /** Allows only this version, with the standard's variant. Without it, any 32 hexadecimal digits will do. */
  version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
}

/** Refuses text that is no UUID by RFC 9562, section 4: hexadecimal digits in groups of 8, 4, 4, 4 and 12, in either case. */
export const uuid = (options?: UuidOptions): Validator =>
  formatRule('ERR_UUID', options, (text) => {
    if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text))
      return 'Enter a UUID such as 3f2b8c1e-7a4d-4e69-9b05-c8d1a6e4f270.';
    const version = options?.version;
    const fits = !version || (text[14] === String(version) && /[89ab]/i.test(text[19]!));
    return !fits && { version, message: `Enter a UUID of version ${version}.` };
  });
