import type { RuleOptions, Validator } from '../define';
import { fileRule } from './file-rule';

/** Refuses a file that none of `accepted` names, as HTML's `accept` attribute does: `.json`, `image/png`, `image/*`. */
export function fileType(accepted: string | readonly string[], options?: RuleOptions): Validator {
  const kinds = (typeof accepted === 'string' ? accepted.split(',') : accepted).map((kind) =>
    kind.trim().toLowerCase(),
  );
  return fileRule('ERR_FILE_TYPE', options, ({ name, type }) => {
    const fits = (kind: string) =>
      kind[0] === '.'
        ? name.toLowerCase().endsWith(kind)
        : kind.endsWith('/*')
          ? kind === '*/*' || type.startsWith(kind.slice(0, -1))
          : type === kind;
    return (
      !kinds.some(fits) && {
        accepted: kinds,
        message: `${name} is of another type. Choose one of: ${kinds.join(', ')}.`,
      }
    );
  });
}
