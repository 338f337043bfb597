import { Composer, Lexer, Parser, type CST, type Document } from 'yaml';
import { FileError, MAX_DEPTH, TOO_DEEP } from './errors';

type Step = 'parseFlowCollection' | 'parseQuotedScalar' | 'parseLineStart';

/** The private part of the pinned `yaml` package's lexer that `lenientLexer` changes. */
interface LexerState extends Record<Step, () => Generator<string, unknown>> {
  /** The least indent at which a value may go on. */
  indentNext: number;
  charAt(offset: number): string;
}

/** For PyYAML, indent means nothing inside brackets and quotes, or before a comment. */
function lenientLexer(): Lexer {
  const lexer = new Lexer();
  const state = lexer as unknown as LexerState;
  const { parseLineStart } = state;
  for (const step of ['parseFlowCollection', 'parseQuotedScalar'] as const) {
    const scan = state[step];
    state[step] = function* () {
      const { indentNext } = state;
      state.indentNext = 0;
      const next = yield* scan.call(state);
      state.indentNext = indentNext;
      return next;
    };
  }
  state.parseLineStart = function* () {
    const { indentNext } = state;
    const next = yield* parseLineStart.call(state);
    if (next === 'doc' && state.charAt(0) === '#') state.indentNext = indentNext;
    return next;
  };
  return lexer;
}

/** Stops at the first level too many, before anything that recurs could overflow. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of lenientLexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_DEPTH + 2) throw new FileError(TOO_DEEP, text, parser.offset - 1);
  }
  yield* parser.end();
}

/** What pasting leaves where syntax belongs, and the parser's own message would not name. */
const SLIPS = [
  [/(?<=^ *|[:-])\u00a0/m, 'This is a non-breaking space. Type an ordinary one.'],
  [/(?<=^[^#'"\n]*[:[,-] )[\u2018\u201c]/m, 'This is a typographic quote. Type a straight one.'],
] as const;

/** The parser often notices a slip only on the line after it. */
function explain(text: string, offset: number, message: string): FileError {
  const start = text.lastIndexOf('\n', text.lastIndexOf('\n', offset - 1) - 1) + 1;
  const lines = text.slice(start, text.indexOf('\n', offset) + 1 || undefined).slice(0, 1000);
  const slip = SLIPS.find(([pattern]) => pattern.test(lines));
  if (slip) return new FileError(slip[1], text, start + lines.search(slip[0]));
  return new FileError(message.replace('be sufficiently indented and ', '').replace(/\.?$/, '.'), text, offset);
}

/** The one document of a text, with every scalar still as text. */
export function documentOf(text: string): Document.Parsed {
  // Of a repeated key, Ansible takes the last.
  const composer = new Composer({
    schema: 'failsafe',
    resolveKnownTags: false,
    merge: false,
    uniqueKeys: false,
    keepSourceTokens: true,
  });
  const [document, second] = composer.compose(tokensOf(text), true, text.length);
  // PyYAML needs no space between a closing quote or bracket and a comment.
  const error = document!.errors.find(({ message }) => !message.startsWith('Comments must be separated'));
  const fence = error || document!.contents?.srcToken?.type === 'scalar' ? text.search(/^(```|~~~)/m) : -1;
  if (fence >= 0) throw new FileError('This is a Markdown fence. Keep only the lines between the fences.', text, fence);
  if (error) throw explain(text, error.pos[0], error.message);
  if (second) throw new FileError('A second document starts here. Load one at a time.', text, second.range[0]);
  return document!;
}
