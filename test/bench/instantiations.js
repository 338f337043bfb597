import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/run.js';

const paths = Array.from({ length: 500 }, (_, i) => [`group${Math.floor(i / 10)}`, `field${i % 10}`]);
const data = `interface Data { ${[...new Set(paths.map(([group]) => group))]
  .map(
    (group) =>
      `${group}: { ${paths.filter(([other]) => other === group).map(([, field]) => `${field}_${group}: string`)} }`,
  )
  .join('\n')} }`;
const fields = (write) => paths.map(([group, field]) => write(`${group}.${field}_${group}`)).join('\n');

const SOURCES = {
  hookfields: `import { UseField, useForm } from 'hookfields'; ${data}
    export function App() { const { form } = useForm<Data>(); return <>
    ${fields((path) => `<UseField form={form} path="${path}">{(field) => <input value={field.value} />}</UseField>`)}</>; }`,
  'react-hook-form': `import { Controller, useForm } from 'react-hook-form'; ${data}
    export function App() { const { control } = useForm<Data>(); return <>
    ${fields((path) => `<Controller control={control} name="${path}" render={({ field }) => <input value={field.value} />} />`)}</>; }`,
};

/** How many type instantiations the compiler needs for one file: a form of 500 typed fields, in 50 groups. */
export function countInstantiations() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const options = { ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options, baseUrl: root };
  const file = join(root, 'test/bench/typed-form.tsx').replaceAll('\\', '/');
  return Object.entries(SOURCES).map(([library, text]) => {
    const host = ts.createCompilerHost(options);
    host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
    const program = ts.createProgram([file], options, host);
    const [problem] = program.getSemanticDiagnostics(program.getSourceFile(file));
    if (problem) throw new Error(`${library}: ${ts.flattenDiagnosticMessageText(problem.messageText, '\n')}`);
    return [library, program.getInstantiationCount()];
  });
}
