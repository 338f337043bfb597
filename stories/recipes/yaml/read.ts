import { Composer, isAlias, Lexer, Parser, visit, type CST, type Document, type Node } from 'yaml';
import { checkSize, FileError } from './errors';
import { ansibleTags, keepSpelling } from './scalars';
import { dataOf, isMapping, MAX_DEPTH, TOO_DEEP, type Mapping } from './values';

export interface YamlFile {
  /** With LF line ends and no byte-order mark. */
  text: string;
  lineEnd: string;
  isJson: boolean;
  document: Document;
  data: Mapping;
}

/** Stops at the first level too many, before anything that recurs could overflow. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_DEPTH + 2) throw new FileError(TOO_DEEP, text, parser.offset - 1);
  }
  yield* parser.end();
}

function isJson(text: string): boolean {
  try {
    return /^\s*\{/.test(text) && !!JSON.parse(text);
  } catch {
    return false;
  }
}

/** Any YAML value, read as Ansible reads it: as JSON if it is JSON, and otherwise as YAML 1.1. */
export function parse(text: string, asJson = false): { document: Document; data: unknown } {
  const refuse = (node: unknown, cause: string): never => {
    throw new FileError(cause, text, (node as Node).range?.[0]);
  };
  // Of a repeated key, Ansible takes the last.
  const options = {
    version: '1.1',
    uniqueKeys: false,
    ...(asJson ? { schema: 'json' } : { customTags: ansibleTags }),
  } as const;
  const [first, second] = new Composer(options).compose(tokensOf(text), true, text.length);
  const document = first as Document;
  const [error] = document.errors;
  const lineStart = text.lastIndexOf('\n', error?.pos[0]) + 1;
  const odd = error && /^[^\n\u00a0]*\u00a0/.exec(text.slice(lineStart));
  if (odd)
    throw new FileError('This is a non-breaking space. Type an ordinary one.', text, lineStart + odd[0].length - 1);
  if (error) throw new FileError(`${error.message.replace(/\.$/, '')}.`, text, error.pos[0]);
  if (second) refuse(second, 'A second document starts here. Load one at a time.');
  let alias: unknown;
  visit(document, (_, node) => void (alias ??= isAlias(node) ? node : undefined));
  try {
    // This applies the parser's limit on aliases, before any is expanded.
    if (alias) document.toJS({ mapAsMap: true });
  } catch (error) {
    if (/Excessive alias/.test(String(error))) refuse(alias, 'The aliases from here on expand to too much. Use fewer.');
  }
  visit(document, { Scalar: (_, node) => keepSpelling(node) });
  return { document, data: dataOf(document.contents, refuse) };
}

export function read(given: string): YamlFile {
  checkSize(given.length);
  checkSize(new TextEncoder().encode(given).length);
  const text = given.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  if (text.startsWith('$ANSIBLE_VAULT'))
    throw new FileError('The whole file is encrypted. Decrypt it with ansible-vault first.', text);
  // eslint-disable-next-line no-control-regex -- These are the characters that YAML forbids.
  const control = text.search(/[\0-\x08\x0b\x0c\x0e-\x1f]/);
  if (control >= 0) throw new FileError('This is a control character. Remove it.', text, control);
  const asJson = isJson(text);
  const { document, data } = parse(text, asJson);
  if (data !== null && !isMapping(data)) {
    throw new FileError('Start with the name of a variable and a colon.', text, document.contents?.range?.[0]);
  }
  return { text, lineEnd: /\r\n?|\n/.exec(given)?.[0] ?? '\n', isJson: asJson, document, data: data ?? {} };
}
