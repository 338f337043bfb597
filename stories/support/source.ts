/** A value in a story's settings, together with the code that makes it. */
export class Code<Value = unknown> {
  constructor(
    readonly value: Value,
    readonly text: string,
  ) {}
}

export const valuesOf = (props: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(props).map(([name, value]) => [name, value instanceof Code ? value.value : value]));

/** Writes a value as TypeScript, on one line if it is short. */
export function literal(value: unknown, indent = ''): string {
  if (value instanceof Code) return value.text.replaceAll('\n', `\n${indent}`);
  if (value instanceof File) return `new File([], '${value.name}')`;
  if (typeof value === 'string') {
    const escaped = JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
    return `'${escaped.replace(/[\u00a0\u200b]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
  }
  if (typeof value !== 'object' || !value) return String(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(
    ([key, part]) => `${isList ? '' : `${/^\w+$/.test(key) ? key : `'${key}'`}: `}${literal(part, inner)}`,
  );
  const line = isList ? `[${parts.join(', ')}]` : parts.length ? `{ ${parts.join(', ')} }` : '{}';
  if (line.length + indent.length < 96) return line;
  return `${isList ? '[' : '{'}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${isList ? ']' : '}'}`;
}

export function element(name: string, props: Record<string, unknown>, indent = '      '): string {
  const inner = `${indent}  `;
  const attributes = Object.entries(props)
    .filter(([, value]) => value !== undefined && typeof value !== 'function')
    .map(([key, value]) => {
      if (value === true) return key;
      return typeof value === 'string' && !/["\n\\]/.test(value)
        ? `${key}="${value}"`
        : `${key}={${literal(value, inner)}}`;
    });
  const line = `<${name} ${attributes.join(' ')} />`;
  return line.length < 96
    ? line
    : `<${name}\n${attributes.map((attribute) => `${inner}${attribute}\n`).join('')}${indent}/>`;
}

/** A whole component around some JSX, with the imports that it needs. */
export function formSource(body: string[], defaultValue: object | undefined, validators: readonly string[]): string {
  const jsx = [...body, '<SubmitButton>Save</SubmitButton>'].map((line) => `      ${line}\n`).join('');
  const components = [...new Set(jsx.match(/(?<=<)[A-Z]\w+/g))].sort();
  const used = validators.filter((name) => new RegExp(`(?<![.\\w])${name}(\\(|]?})`).test(jsx));
  const defaults = defaultValue ? `    defaultValue: ${literal(defaultValue, '    ')},\n` : '';
  return `import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ${components.join(', ')} } from 'hookfields/eui';
${used.length ? `import { ${used.join(', ')} } from 'hookfields/validators';\n` : ''}
export function Example() {
  const { form } = useForm({
${defaults}    onSubmit: (data, isValid) => isValid && console.log(data),
  });
  return (
    <Form form={form}>
${jsx.replace('      <SubmitButton', '      <EuiSpacer />\n$&')}    </Form>
  );
}
`;
}
