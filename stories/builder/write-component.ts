import { joinPath } from 'hookfields';
import { Code, element, FORM, importOf, keyOf, literal } from '../support/source';
import { ROWS } from './design';
import { fieldsOf, isRows, type Plan, type PlannedField, type PlannedRows } from './plan';

/** The path of a field in a row, as a template in which its name stays text. */
function pathInRow(name: string): Code {
  const step = literal(joinPath('_', name).slice(1)).slice(1, -1);
  return new Code(undefined, `\`\${item.path}${step.replace(/`|\$(?=\{)/g, '\\$&')}\``);
}

function writeField({ widget, label, props, rules }: PlannedField, path: string | Code, indent: string): string {
  const validations = rules.length ? rules : undefined;
  return `${indent}${element(widget, { ...FORM, path, label, ...props, validations }, indent)}\n`;
}

function writeRows({ name, label, fields }: PlannedRows): string {
  return `      ${element(ROWS, { ...FORM, path: joinPath(name), label }, '      ', '>')}
        {(item) => (
          <>
${fields.map((field) => writeField(field, pathInRow(field.name), '            ')).join('')}          </>
        )}
      </${ROWS}>
`;
}

function writeMembers(entries: Plan['entries'], indent: string): string {
  const typeOf = (entry: Plan['entries'][number]) =>
    isRows(entry)
      ? `: {\n${writeMembers(entry.fields, `${indent}  `)}${indent}}[]`
      : `${entry.isOptional ? '?' : ''}: ${entry.type}`;
  return entries.map((entry) => `${indent}${keyOf(entry.name)}${typeOf(entry)};\n`).join('');
}

/** The name of the component's file, with no extension. */
export const fileOf = ({ name }: Plan): string => `${name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase()}-form`;

/** Writes the form as a typed component. */
export function writeComponent(plan: Plan): string {
  const { name, entries } = plan;
  const fields = fieldsOf(plan);
  const parts = [
    'ErrorSummary',
    'SubmitButton',
    ...fields.map(({ widget }) => widget),
    ...(entries.some(isRows) ? [ROWS] : []),
  ];
  // Only the calls that a rule's code begins with: further on, it may hold someone's text.
  const validators = fields.flatMap(({ rules }) =>
    rules.flatMap(({ text }) => /^(?:\w+\()+/.exec(text)![0].match(/\w+/g)!),
  );
  const body = entries.map((entry) =>
    isRows(entry) ? writeRows(entry) : writeField(entry, joinPath(entry.name), '      '),
  );
  return `import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
${importOf(parts, 'hookfields/eui')}${importOf(validators, 'hookfields/validators')}
export interface ${name}Data {
${writeMembers(entries, '  ')}}

export function ${name}Form({ onSave }: { onSave: (data: ${name}Data) => unknown }) {
  const { form } = useForm<${name}Data>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <ErrorSummary />
${body.join('')}      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
`;
}
