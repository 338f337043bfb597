import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type SchemaEntries } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';
import { port } from 'hookfields/validators';

const schema: SchemaEntries = {
  host: { label: 'Host' },
  port: { label: 'Port', type: 'number', validations: [port()] },
  tls: { label: 'Use TLS', type: 'toggle', defaultValue: true },
};

export function ServiceForm({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm({
    defaultValue: { note: 'has no field', port: '{{ web_port }}', host: 'web' },
    options: { preserveInput: true, isExpression: (value) => String(value).startsWith('{{') },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <SchemaFields schema={schema} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
