import ts from 'typescript';
import type { Plugin } from 'vite';
import type { ApiEntry, ApiProp } from '../stories/support/api';
import { fromRoot } from './vite';

const ID = 'virtual:api-docs';
const ENTRIES = ['eui', 'validators'].map((layer) => fromRoot(`src/${layer}/index.ts`));

function readApi(): Record<string, ApiEntry> {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, fromRoot(''));
  const program = ts.createProgram(ENTRIES, { ...options, types: [] });
  const checker = program.getTypeChecker();
  const docOf = (symbol: ts.Symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

  const describe = (symbol: ts.Symbol): ApiProp[] => {
    const declaration = symbol.declarations?.find((node) => !node.getSourceFile().fileName.includes('node_modules'));
    if (!declaration) return [];
    const { type, questionToken, initializer } = declaration as ts.ParameterDeclaration;
    return [
      {
        name: symbol.name,
        type: type?.getText() ?? '',
        doc: docOf(symbol),
        isOptional: !!(questionToken ?? initializer),
      },
    ];
  };
  const membersOf = (symbol: ts.Symbol | undefined) =>
    symbol ? checker.getTypeOfSymbol(symbol).getNonNullableType().getProperties().flatMap(describe) : [];

  const exported = ENTRIES.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
  );
  return Object.fromEntries(
    exported.map((alias) => {
      const symbol = checker.getAliasedSymbol(alias);
      const parameters = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters ?? [];
      const props = membersOf(parameters.find(({ name }) => name === 'props' || name === 'options'));
      return [alias.name, { doc: docOf(symbol), parameters: parameters.flatMap(describe), props }];
    }),
  );
}

/** Gives the pages the doc comments and props of the public names, so that each is written once, in the source. */
export function apiDocs(): Plugin {
  let code: string | undefined;
  return {
    name: 'api-docs',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? (code ??= `export default ${JSON.stringify(readApi())};`) : undefined),
  };
}
