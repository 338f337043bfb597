import ts from 'typescript';

const IN_WORDS = /(`[^`]+`|"[^"]+"|\b(?:[Tt]rue|[Ff]alse|\d[\d,.]*(?: ms)?)) by default/;

/** The constants that a file gives to props as it destructures them, by the props' declarations. */
function initializersIn(checker: ts.TypeChecker, file: ts.SourceFile): Map<ts.Node | undefined, string> {
  const found = new Map<ts.Node | undefined, string>();
  function visit(node: ts.Node): void {
    if (ts.isBindingElement(node) && node.initializer) {
      const type = checker.getTypeAtLocation(node.initializer);
      const text = type.isStringLiteral() ? `'${type.value}'` : type.isNumberLiteral() ? String(type.value) : node.initializer.getText();
      const prop = checker.getTypeAtLocation(node.parent).getProperty((node.propertyName ?? node.name).getText());
      if (prop && /^('.*'|-?[\d.]+|true|false|Infinity|\[\])$/.test(text)) found.set(prop.declarations?.[0], text);
    }
    node.forEachChild(visit);
  }
  visit(file);
  return found;
}

/**
 * Finds a prop's default: in a `@defaultValue` tag, where the `user` of the prop destructures it, or in words such as
 * "1 by default". A switch with none is off, unless its description begins with what false does.
 */
export function defaultFinder(checker: ts.TypeChecker) {
  const files = new Map<ts.SourceFile, ReturnType<typeof initializersIn>>();
  function initializer(user: ts.Symbol, prop: ts.Symbol): string | undefined {
    const file = user.declarations![0]!.getSourceFile();
    if (!files.has(file)) files.set(file, initializersIn(checker, file));
    return files.get(file)!.get(prop.declarations?.[0]);
  }
  return (user: ts.Symbol, prop: ts.Symbol, { doc, type }: { doc: string; type: string }): string | undefined => {
    const tag = prop.getJsDocTags(checker).find(({ name }) => /^default(Value)?$/.test(name));
    const inWords = IN_WORDS.exec(doc)?.[1]?.replace(/^(True|False)$/, (word) => word.toLowerCase());
    const ofSwitch = type === 'boolean' ? String(doc.startsWith('False')) : undefined;
    const found = tag ? ts.displayPartsToString(tag.text) : (initializer(user, prop) ?? inWords ?? ofSwitch);
    return found?.replaceAll('`', '');
  };
}
