import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { fromRoot } from '../vite';

/** The first entry to export a name is the one to import it from. Kibana's entry has its own meanings for our names. */
const LAYERS = [...new Set(['react', 'core', ...readdirSync(fromRoot('src'))])].filter((layer) => layer !== 'kibana');

const CALLS = fromRoot('src/calls.ts').replaceAll('\\', '/');

const indexOf = (layer: string) => fromRoot(`src/${layer}/index.ts`);

export const parse = (file: string): ts.SourceFile =>
  ts.createSourceFile(file, ts.sys.readFile(file)!, ts.ScriptTarget.Latest);

const namedExportsOf = (layer: string) =>
  parse(indexOf(layer))
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : []))
    .map(({ name }) => name.text);

/** A call of each export. The compiler resolves it with the defaults of the type parameters, as in an untyped form. */
const callsOf = (layer: string, index: number) =>
  `import * as layer${index} from './${layer}';` +
  namedExportsOf(layer)
    .map((name) => `layer${index}.${name}();`)
    .join('');

export interface Export {
  entry: string;
  symbol: ts.Symbol;
  /** Its signature with no type parameter left open. */
  plainSignature(): ts.Signature | undefined;
}

/** The compiler's view of the package, and its public names. */
export function loadPackage(): { checker: ts.TypeChecker; exports: Map<string, Export> } {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, fromRoot(''));
  const host = ts.createCompilerHost(options, true);
  host.readFile = (file) => (file === CALLS ? LAYERS.map(callsOf).join('\n') : ts.sys.readFile(file));
  const program = ts.createProgram([CALLS], { ...options, types: [] }, host);
  const checker = program.getTypeChecker();
  const calls = program.getSourceFile(CALLS)!.statements.filter(ts.isExpressionStatement);

  const exports = new Map<string, Export>();
  for (const [index, layer] of LAYERS.entries()) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(indexOf(layer))!)!;
    for (const alias of checker.getExportsOfModule(module)) {
      const call = calls.find((statement) => statement.getText() === `layer${index}.${alias.name}();`)?.expression;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      // `export type *` passes on a value's name, but not the value.
      if (exports.has(alias.name) || (symbol.flags & ts.SymbolFlags.Value && !call)) continue;
      exports.set(alias.name, {
        entry: layer === 'react' ? 'hookfields' : `hookfields/${layer}`,
        symbol,
        plainSignature: () => call && checker.getResolvedSignature(call as ts.CallExpression),
      });
    }
  }
  return { checker, exports };
}

/** Whether another package declares it. */
export const isForeign = (symbol: ts.Symbol): boolean =>
  !!symbol.declarations?.every((node) => node.getSourceFile().fileName.includes('/node_modules/'));
