import { schemaError } from './limits';

/** Why some text is no regular expression, if it is none. */
export function faultIn(pattern: string, flags = 'u'): string | undefined {
  try {
    new RegExp(pattern, flags);
  } catch (error) {
    return (error as Error).message.split(': ').at(-1);
  }
}

const TOKEN = /\\[pPu]\{[^}]*\}|\\[^]|\{\d+(?:,\d*)?\}|[^]/gu;
const KNOWN_ESCAPE = /^\\[\^$\\.*+?()[\]{}|/bBcdDfknpPrsStuvwWx\d]/;
const CLASS_ESCAPE = /^\\[dDsSwW]$/;

/** Spells out what only a regular expression without the `u` flag allows: `\_`, a lone `{`, `[\w-.]`. */
function toUnicodeSyntax(pattern: string): string {
  const tokens = pattern.match(TOKEN) ?? [];
  let isInClass = false;
  const rewritten = tokens.map((token, index) => {
    if (token === '\\-' && isInClass) return token;
    if (token.length > 1 && token.startsWith('\\')) return KNOWN_ESCAPE.test(token) ? token : token.slice(1);
    if (!isInClass) {
      isInClass = token === '[';
      return /^[\]{}]$/.test(token) ? `\\${token}` : token;
    }
    isInClass = token !== ']';
    const isBesideClass = [tokens[index - 1], tokens[index + 1]].some((other = '') => CLASS_ESCAPE.test(other));
    return token === '-' && isBesideClass ? '\\-' : token;
  });
  return rewritten.join('');
}

/** A pattern as the validator can compile it, which is with the `u` flag. */
export function readPattern(pattern: unknown, place: string): string {
  if (typeof pattern !== 'string') throw schemaError(place, 'expected a regular expression, as text.');
  if (!faultIn(pattern)) return pattern;
  const rewritten = toUnicodeSyntax(pattern);
  const fault = faultIn(rewritten);
  if (fault) throw schemaError(place, `${JSON.stringify(pattern)} is no regular expression: ${fault}.`);
  return rewritten;
}
