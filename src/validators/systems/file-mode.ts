import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';

export interface FileModeOptions extends RuleOptions {
  /** Also allows chmod's symbolic form, such as `u=rw,go=r`. */
  symbolic?: boolean;
}

const isSymbolic = (text: string) =>
  text.length < 100 && text.split(',').every((clause) => /^[ugoa]*([-+=]([ugo]|[rwxXst]*))+$/.test(clause));

/** Refuses text that is no octal mode for POSIX chmod. A number is of the wrong type: nobody can tell 644 from 0o644. */
export const fileMode = (options?: FileModeOptions): Validator =>
  formatRule(
    'ERR_FILE_MODE',
    options,
    (text) =>
      !/^0?[0-7]{3,4}$/.test(text) &&
      !(options?.symbolic && isSymbolic(text)) &&
      'Enter three or four digits from 0 to 7, such as 0644.',
  );
