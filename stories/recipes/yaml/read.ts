import { checkSize, FileError } from './errors';
import { fromJsonPlain, fromPlain } from './scalars';
import { Source } from './source';
import { documentOf } from './syntax';
import { TreeReader, type Node } from './tree';
import { isMapping, type Mapping } from './values';

export interface YamlFile {
  /** Exactly as it was given. */
  text: string;
  data: Mapping;
  isJson: boolean;
  /** The text after any byte order mark. */
  source: Source;
  root: Node;
}

function isJson(text: string): boolean {
  try {
    return /^\s*\{/.test(text) && !!JSON.parse(text);
  } catch {
    return false;
  }
}

/** Any YAML value. `resolve` says what text with no quotes means. */
export function parse(text: string, resolve = fromPlain): Node {
  const { contents } = documentOf(text);
  return contents ? new TreeReader(text, resolve).read(contents) : { value: null, start: 0, end: 0 };
}

/** A file of variables, read as Ansible reads it: as JSON if it is JSON, and otherwise as PyYAML does. */
export function read(text: string): YamlFile {
  checkSize(text.length);
  checkSize(new TextEncoder().encode(text).length);
  const source = new Source(text.replace(/^\ufeff/, ''));
  const { scanned } = source;
  if (scanned.startsWith('$ANSIBLE_VAULT'))
    throw new FileError('The whole file is encrypted. Decrypt it with ansible-vault first.', scanned);
  // eslint-disable-next-line no-control-regex -- These are the characters that YAML forbids.
  const control = scanned.search(/[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]/);
  if (control >= 0) throw new FileError('This is a control character. Remove it.', scanned, control);
  const asJson = isJson(scanned);
  const lineEnd = asJson ? -1 : scanned.search(/[\x85\u2028\u2029]/);
  if (lineEnd >= 0)
    throw new FileError('Ansible takes this invisible character for a line end. Remove it.', scanned, lineEnd);
  const root = parse(scanned, asJson ? fromJsonPlain : fromPlain);
  if (root.value !== null && !isMapping(root.value))
    throw new FileError('Start with the name of a variable and a colon.', scanned, root.start);
  return { text, data: root.value ?? {}, isJson: asJson, source, root };
}
