/** One step of a path: a number is an array index, a string an object key. */
export type PathKey = string | number;

const MAX_STEPS = 256;
const BARE_KEY = /[^.[\]]+/y;
const INDEX = /\[(0|[1-9]\d{0,14})\]/y;
const NEEDS_QUOTES = /^$|[.[\]]/;

/** Whether a key could be an array index. */
export const isIndex = (key: string): boolean => key < ':' && /^(0|[1-9]\d*)$/.test(key);

/** An error about a path. A very long path is cut, so that the message stays readable. */
export const pathError = (path: string, problem: string): Error =>
  new Error(`Invalid path "${path.length > 120 ? `${path.slice(0, 120)}…` : path}": ${problem}`);

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads the `["key"]` that starts at `at`: the key, and where the step ends. */
function readQuoted(path: string, at: number): [string, number] | undefined {
  const quote = path[at + 1];
  if (quote !== '"' && quote !== "'") return;
  let key = '';
  for (let i = at + 2; i < path.length; i++) {
    if (path[i] === quote) return path[i + 1] === ']' ? [key, i + 2] : undefined;
    key += path[path[i] === '\\' ? ++i : i];
  }
}

function checkKeys(keys: readonly PathKey[], path: string): void {
  if (keys.length > MAX_STEPS) throw pathError(path, `it has more than ${MAX_STEPS} steps. Flatten the data.`);
  if (keys.includes('__proto__')) throw pathError(path, '"__proto__" cannot be a key. Rename it.');
}

/** Splits a path into its steps, or throws an error that names it. */
export function parsePath(path: string): PathKey[] {
  if (typeof path !== 'string') throw pathError(String(path), 'a path is a string, such as "book.title".');
  if (!NEEDS_QUOTES.test(path) && path !== '__proto__') return [path];
  const keys: PathKey[] = [];
  let at = 0;
  do {
    const isAfterDot = at > 0 && path[at] === '.';
    if (isAfterDot) at++;
    let step: [PathKey, number] | null | undefined;
    if (path[at] === '[') {
      const index = isAfterDot ? null : matchAt(INDEX, path, at);
      step = index ? [Number(index[1]), INDEX.lastIndex] : readQuoted(path, at);
    } else if (isAfterDot || at === 0) {
      const key = matchAt(BARE_KEY, path, at);
      step = key && [key[0], BARE_KEY.lastIndex];
    }
    if (!step) throw pathError(path, `expected a key, [0] or ["key"] at character ${at + 1}.`);
    keys.push(step[0]);
    at = step[1];
  } while (at < path.length && keys.length <= MAX_STEPS);
  checkKeys(keys, path);
  return keys;
}

/** Adds one step to a path, quoting the key if it needs it. */
export function appendKey(path: string, key: PathKey): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  if (NEEDS_QUOTES.test(key)) return `${path}["${key.replace(/["\\]/g, '\\$&')}"]`;
  return path ? `${path}.${key}` : key;
}

/**
 * Builds a path from keys, and quotes those that need it. A number is an array index.
 *
 * @example
 * joinPath('nodes', 0, 'cluster.name'); // 'nodes[0]["cluster.name"]'
 */
export function joinPath(...keys: PathKey[]): string {
  const path = keys.reduce<string>(appendKey, '');
  // Parsing refuses what no path may hold: a negative index, `__proto__`, too many steps.
  if (keys.length) parsePath(path);
  return path;
}
