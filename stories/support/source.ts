/** A value in a story's settings, together with the code that makes it. */
export class Code<Value = unknown> {
  constructor(
    readonly value: Value,
    readonly text: string,
  ) {}
}

export const valuesOf = (props: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(props).map(([name, value]) => [name, value instanceof Code ? value.value : value]));

/** What would end a string, or could not be seen in one. */
const NEEDS_ESCAPE = /['\\]|(?! )[\p{C}\p{Z}]/gu;

function escape(char: string): string {
  if (char === "'") return "\\'";
  const inJson = JSON.stringify(char).slice(1, -1);
  return inJson === char
    ? char.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    : inJson;
}

/** Writes a key of an object or an interface. As a plain key, `__proto__` would set the prototype. */
export const keyOf = (key: string): string =>
  key === '__proto__' ? `['${key}']` : /^[A-Za-z_]\w*$/.test(key) ? key : literal(key);

/** Writes a value as TypeScript, on one line if it is short. */
export function literal(value: unknown, indent = ''): string {
  if (value instanceof Code) return value.text.replaceAll('\n', `\n${indent}`);
  if (value instanceof File) return `new File([], ${literal(value.name)})`;
  if (typeof value === 'string') return `'${value.replace(NEEDS_ESCAPE, escape)}'`;
  if (typeof value !== 'object' || !value) return String(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(([key, part]) => `${isList ? '' : `${keyOf(key)}: `}${literal(part, inner)}`);
  const line = isList ? `[${parts.join(', ')}]` : parts.length ? `{ ${parts.join(', ')} }` : '{}';
  if (line.length + indent.length < 96 && !line.includes('\n')) return line;
  return `${isList ? '[' : '{'}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${isList ? ']' : '}'}`;
}

function attributesOf(props: Record<string, unknown>, indent: string): string[] {
  return Object.entries(props)
    .filter(([, value]) => value !== undefined && typeof value !== 'function')
    .map(([key, value]) => {
      if (value === true) return key;
      // Between JSX's quotes nothing can be escaped, and `&amp;` is an entity.
      const isPlain = typeof value === 'string' && !/["&\\]|(?! )[\p{C}\p{Z}]/u.test(value);
      return isPlain ? `${key}="${value}"` : `${key}={${literal(value, indent)}}`;
    });
}

/** Writes a JSX element with no children; or, with `'>'` as its `end`, an opening tag. */
export function element(name: string, props: Record<string, unknown>, indent = '      ', end = '/>'): string {
  const inner = `${indent}  `;
  const attributes = attributesOf(props, inner);
  const line = `<${name} ${attributes.join(' ')}${end === '>' ? '' : ' '}${end}`;
  return line.length + indent.length < 110 && !line.includes('\n')
    ? line
    : `<${name}\n${attributes.map((attribute) => `${inner}${attribute}\n`).join('')}${indent}${end}`;
}

/** The prop that has a field's path checked against the form's type. */
export const FORM = { form: new Code(undefined, 'form') };

export const importOf = (names: Iterable<string>, from: string): string => {
  const list = [...new Set(names)].sort((a, b) => a.localeCompare(b));
  return list.length ? `import { ${list.join(', ')} } from '${from}';\n` : '';
};

interface FormSource {
  /** The types of the data's keys. */
  types: Record<string, string>;
  body: string[];
  defaultValue?: object;
  /** The names that it may need from `hookfields/validators`. */
  validators: readonly string[];
}

/** A whole component around some JSX, with the imports that it needs. */
export function formSource({ types, body, defaultValue, validators }: FormSource): string {
  const jsx = [...body, '<SubmitButton>Save</SubmitButton>'].map((line) => `      ${line}\n`).join('');
  const used = validators.filter((name) => new RegExp(`(?<![.\\w])${name}(\\(|]?})`).test(jsx));
  const members = Object.entries(types).map(([key, type]) => `  ${keyOf(key)}?: ${type};\n`);
  const defaults = defaultValue ? `    defaultValue: ${literal(defaultValue, '    ')},\n` : '';
  return `import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
${importOf(jsx.match(/(?<=<)[A-Z]\w+/g)!, 'hookfields/eui')}${importOf(used, 'hookfields/validators')}
interface Data {
${members.join('')}}

export function Example() {
  const { form } = useForm<Data>({
${defaults}    onSubmit: (data, isValid) => isValid && console.log(data),
  });
  return (
    <Form form={form}>
${jsx.replace('      <SubmitButton', '      <EuiSpacer />\n$&')}    </Form>
  );
}
`;
}
