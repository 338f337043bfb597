import ts from 'typescript';

const root = `${process.cwd()}/`;

/** Type-checks some files, given by name and text, as an application under the project's settings would. */
export function compile(files: Record<string, string>) {
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const texts = new Map(
    Object.entries(files).map(([name, text]) => [`${root}test/${name}.tsx`.replaceAll('\\', '/'), text]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => texts.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...texts.keys()], { ...options, baseUrl: root }, host);
  return [...texts.keys()].flatMap((path, index) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((problem) => ({
      file: Object.keys(files)[index],
      line: file.getLineAndCharacterOfPosition(problem.start!).line + 1,
      message: ts.flattenDiagnosticMessageText(problem.messageText, '\n'),
    }));
  });
}
