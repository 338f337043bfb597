import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type FormSchema } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { hostname, port, required } from 'hookfields/validators';

interface Node {
  http: { host: string; port: number };
  settings: Record<string, string>;
}

const schema: FormSchema<Node> = {
  http: {
    host: { label: 'Host', validations: [required(), hostname()] },
    port: { label: 'Port', defaultValue: 9200, validations: [port()] },
  },
  'settings["cluster.name"]': { label: 'Cluster name' },
};

export function NodeForm({ onSave }: { onSave: (node: Node) => unknown }) {
  const { form } = useForm<Node>({
    schema,
    defaultValue: { http: { host: 'localhost' } },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField form={form} path="http.host" />
      <NumberField form={form} path="http.port" helpText="A prop is laid over the schema." />
      <TextField form={form} path='settings["cluster.name"]' />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
