import ts from 'typescript';
import type { ApiEntry, ApiProp } from '../../stories/support/api';
import { defaultFinder } from './defaults';
import { isForeign, loadPackage, type Export } from './program';
import { nameOf, typeWriter, UNSETTLED } from './type-text';

/** A few props of another package are listed with ours. More are a whole component's, which its own docs describe. */
const MOST_FOREIGN = 12;

const ownerOf = (symbol: ts.Symbol) =>
  (ts.findAncestor(symbol.declarations?.[0], ts.isInterfaceDeclaration) ??
    ts.findAncestor(symbol.declarations?.[0], ts.isTypeAliasDeclaration))?.name.text;

const settingsOf = (signature: ts.Signature | undefined, isComponent: boolean) =>
  isComponent ? signature?.parameters[0] : signature?.parameters.findLast((parameter) => /^(options|props|config|settings)$/.test(nameOf(parameter)));

/** Reads each public name's doc comment, signature and props from the source. */
export function readApi(): Record<string, ApiEntry> {
  const { checker, exports } = loadPackage();
  const isPublic = (symbol: ts.Symbol) => exports.get(symbol.name)?.symbol === symbol;
  const { write, typeOf, isOptional } = typeWriter(checker, isPublic);
  const defaultOf = defaultFinder(checker);
  const docOf = (symbol: ts.Symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const typeOfSettings = (symbol?: ts.Symbol) => symbol && checker.getTypeOfSymbol(symbol).getNonNullableType();

  /** `plain` is the same symbol in an untyped form. */
  function describe(symbol: ts.Symbol, plain = symbol): ApiProp {
    const type = [typeOf(symbol), typeOf(plain)].find((text) => !text.includes(UNSETTLED));
    return {
      name: nameOf(symbol),
      type: type ?? typeOf(symbol).replaceAll(UNSETTLED, 'unknown'),
      doc: docOf(symbol),
      isOptional: isOptional(symbol),
      owner: ownerOf(symbol),
    };
  }

  function membersOf(user: ts.Symbol, type: ts.Type | undefined, plain = type): Pick<ApiEntry, 'props' | 'inherits'> {
    const all = type?.getProperties().filter(({ name }) => !name.startsWith('~')) ?? [];
    const isWhole = all.filter(isForeign).length > MOST_FOREIGN;
    const props = all
      .filter((symbol) => !isWhole || !isForeign(symbol))
      .map((symbol) => {
        const prop = describe(symbol, plain?.getProperty(symbol.name));
        return { ...prop, defaultValue: prop.isOptional ? defaultOf(user, symbol, prop) : undefined };
      });
    const declaration = (type?.aliasSymbol ?? type?.getSymbol())?.declarations?.[0]?.getText() ?? '';
    const bases = declaration.split('{')[0]!.match(/\b(Eui\w+Props|\w*HTMLAttributes)\b/g);
    return { props, inherits: isWhole ? [...(bases ?? [])] : [] };
  }

  function describeType(symbol: ts.Symbol): Partial<ApiEntry> {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.flags & ts.SymbolFlags.Interface && !type.getCallSignatures().length) return membersOf(symbol, type);
    const definition = write(type, 0, { isDefinition: true });
    return { type: definition.includes(UNSETTLED) || definition === symbol.name ? '' : definition };
  }

  function describeValue(name: string, { symbol, plainSignature }: Export): Partial<ApiEntry> {
    const type = checker.getTypeOfSymbol(symbol);
    const [generic] = type.getCallSignatures();
    const isComponent = /^[A-Z][a-z]/.test(name);
    if (!generic && !isComponent) {
      const values = type.getProperties().map((member) => `  ${member.name}: ${typeOf(member)},\n`);
      return { kind: 'constant', type: `{\n${values.join('')}}` };
    }
    // A `ComponentType` is a function or a class, and the compiler resolves no call of that.
    const plain = type.isUnion() ? type.types.flatMap((one) => one.getCallSignatures())[0]! : plainSignature()!;
    const signature = isComponent ? plain : generic!;
    const settings = typeOfSettings(settingsOf(signature, isComponent));
    const members = membersOf(symbol, settings, typeOfSettings(settingsOf(plain, isComponent)));
    const propsType = (settings?.aliasSymbol ?? settings?.getSymbol())?.name;
    if (isComponent) return { kind: 'component', ...members, propsType };

    const returned = checker.getAwaitedType(signature.getReturnType());
    const resultName = returned?.aliasSymbol ?? returned?.getSymbol();
    const isListed = resultName && returned!.flags & ts.TypeFlags.Object && !resultName.name.startsWith('__') && !isPublic(resultName) && !isForeign(resultName);
    return {
      kind: 'function',
      ...members,
      propsType,
      parameters: signature.parameters.map((parameter, index) => describe(parameter, plain.parameters[index])),
      type: [signature, plain].map((one) => write(one.getReturnType())).find((text) => !text.includes(UNSETTLED)) ?? 'unknown',
      result: isListed ? membersOf(symbol, returned).props : [],
    };
  }

  const entries = [...exports].map(([name, exported]): [string, ApiEntry] => {
    const { entry, symbol } = exported;
    const tags = symbol.getJsDocTags(checker).filter((tag) => tag.name === 'example');
    const examples = tags.map(({ text }) => ts.displayPartsToString(text));
    const blank = { parameters: [], type: '', props: [], inherits: [], result: [] };
    const details = symbol.flags & ts.SymbolFlags.Value ? describeValue(name, exported) : describeType(symbol);
    return [name, { kind: 'type', entry, doc: docOf(symbol), examples, ...blank, ...details }];
  });
  return Object.fromEntries(entries);
}
