import ts from 'typescript';
import { isForeign } from './program';

/** Stands for a type that only the type of a form's data could settle. */
export const UNSETTLED = '…';

/** Past this depth, an object's members are not written out. */
const DEEPEST = 3;

/** Our generic types whose arguments say more than their name does. */
const TYPE_FUNCTIONS = /^(DeepPartial|ValueAt|InferData)$/;

/** Writes types for a reader: a name that they cannot import or look up is replaced by what it stands for. */
export function typeWriter(checker: ts.TypeChecker, isPublic: (symbol: ts.Symbol) => boolean) {
  function named(symbol: ts.Symbol, args: readonly ts.Type[] = [], depth: number): string {
    if (symbol.name === 'Omit') return write(args[0]!, depth);
    if (/^_?Eui/.test(symbol.name)) return symbol.name.replace('_', '');
    const showsArgs = isForeign(symbol) ? !/^(React|ElementType|StandardS)/.test(symbol.name) : TYPE_FUNCTIONS.test(symbol.name);
    return showsArgs && args.length ? `${symbol.name}<${args.map((arg) => write(arg, depth)).join(', ')}>` : symbol.name;
  }

  function operand(type: ts.Type, depth: number): string {
    const text = write(type, depth);
    return text.startsWith('(') && type.getCallSignatures().length ? `(${text})` : text;
  }

  function union(type: ts.UnionType, depth: number, isOptional: boolean): string {
    // A union is flattened, and only its origin still has the names that it was written with.
    const { origin } = type as { origin?: ts.Type };
    if (origin && !origin.isUnion()) return write(origin, depth);
    const parts = (origin ?? type).types.filter(({ flags }) => !(isOptional && flags & ts.TypeFlags.Undefined));
    if (parts.length === 1) return write(parts[0]!, depth);
    const isNothing = ({ flags }: ts.Type) => Number(!!(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)));
    const texts = parts.sort((a, b) => isNothing(a) - isNothing(b) || (a.isNumberLiteral() && b.isNumberLiteral() ? a.value - b.value : 0)).map((part) => operand(part, depth));
    return [...new Set(texts)].join(' | ').replace('false | true', 'boolean');
  }

  function member(symbol: ts.Symbol, depth: number): string {
    return `${nameOf(symbol)}${isOptional(symbol) ? '?' : ''}: ${typeOf(symbol, depth)}`;
  }

  function object(type: ts.Type, depth: number): string {
    const args = () => checker.getTypeArguments(type as ts.TypeReference);
    if (checker.isTupleType(type)) {
      const labels = (type as ts.TupleTypeReference).target.labeledElementDeclarations;
      const label = (index: number) => (labels?.[index] ? `${labels[index].name.getText()}: ` : '');
      return `[${args().map((arg, index) => label(index) + write(arg, depth)).join(', ')}]`;
    }
    if (checker.isArrayType(type)) {
      const item = write(args()[0]!, depth);
      return /^[^{]*( \| | => )/.test(item) ? `(${item})[]` : `${item}[]`;
    }
    const symbol = type.getSymbol();
    if (symbol && !symbol.name.startsWith('__') && (isPublic(symbol) || isForeign(symbol)))
      return named(symbol, (type as ts.TypeReference).typeArguments, depth);
    const [call] = type.getCallSignatures();
    if (call) {
      const parameters = call.parameters.map((parameter) => member(parameter, depth));
      return `(${parameters.join(', ')}) => ${write(call.getReturnType(), depth)}`;
    }
    const members = type.getProperties();
    // Only a form has this key.
    if (members.some(({ name }) => name === '~shape')) return 'FormHook';
    const items = type.getProperty('length') && type.getNumberIndexType();
    if (items) return `${write(items, depth)}[]`;
    const values = type.getStringIndexType();
    if (!members.length) return values ? `Record<string, ${write(values, depth + 1)}>` : type.getSymbol() ? UNSETTLED : 'object';
    if (depth >= DEEPEST || members.length > 12) return 'object';
    return `{ ${members.map((one) => member(one, depth + 1)).join('; ')} }`;
  }

  /** `isOptional` leaves out `undefined`. `isDefinition` looks behind the type's own name. */
  function write(type: ts.Type, depth = 0, { isOptional = false, isDefinition = false } = {}): string {
    const alias = isDefinition ? undefined : type.aliasSymbol;
    if (depth > DEEPEST + 2) return 'unknown';
    if (/^(Path|PathTo|CheckedPath)$/.test((alias ?? type.getSymbol())?.name ?? '')) return 'string';
    if (alias && (isPublic(alias) || isForeign(alias) || TYPE_FUNCTIONS.test(alias.name))) return named(alias, type.aliasTypeArguments, depth);
    if (type.flags & ts.TypeFlags.Substitution) return write((type as ts.SubstitutionType).baseType, depth);
    if (type.isUnion()) return union(type, depth, isOptional);
    if (type.isIntersection()) {
      if (type.getProperty('~shape')) return 'FormHook';
      const parts = type.types.map((part) => operand(part, depth));
      // Beside a named type, the rest only guides inference.
      return /^[A-Z]|^string$/.test(parts[0]!) ? parts[0]! : parts.join(' & ');
    }
    if (type.flags & ts.TypeFlags.Object) return object(type, depth);
    const bound = checker.getBaseConstraintOfType(type);
    if (type.flags & (ts.TypeFlags.Conditional | ts.TypeFlags.IndexedAccess))
      return bound && bound.flags & ts.TypeFlags.StringLike ? 'string' : UNSETTLED;
    if (type.flags & ts.TypeFlags.TypeParameter && bound && !(bound.flags & ts.TypeFlags.NonPrimitive)) return write(bound, depth);
    return type.isStringLiteral() ? `'${type.value}'` : checker.typeToString(type);
  }

  function isOptional({ flags, valueDeclaration: node }: ts.Symbol): boolean {
    return !!(flags & ts.SymbolFlags.Optional) || (!!node && ts.isParameter(node) && checker.isOptionalParameter(node));
  }

  function typeOf(symbol: ts.Symbol, depth = 0): string {
    // The core leaves open what can be drawn, so that it needs nothing of React.
    const declared = (symbol.declarations?.[0] as ts.PropertySignature | undefined)?.type?.getText();
    if (/^Content$|'labelAppend'/.test(declared ?? '')) return 'ReactNode';
    return write(checker.getTypeOfSymbol(symbol), depth, { isOptional: isOptional(symbol) });
  }

  return { write, typeOf, isOptional };
}

/** A parameter that is destructured has no name of its own, and gets one from its type. */
export function nameOf({ name, valueDeclaration: node }: ts.Symbol): string {
  if (!node || !ts.isParameter(node)) return name;
  if (ts.isIdentifier(node.name)) return node.dotDotDotToken ? `...${name}` : name;
  const type = /^(\w)(\w*)/.exec(node.type?.getText() ?? '');
  return !type || /Options$|Config$|Props$/.test(type[0]) ? 'options' : type[1]!.toLowerCase() + type[2];
}
