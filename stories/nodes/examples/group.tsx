import { EuiSpacer } from '@elastic/eui';
import { Form, group, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';
import { required } from 'hookfields/validators';

const schema = group({
  name: { label: 'Name', validations: [required()] },
  proxy: group(
    { host: { label: 'Host', defaultValue: 'localhost' }, port: { label: 'Port', type: 'number', defaultValue: 3128 } },
    { label: 'Proxy', isCollapsed: true },
  ),
});

type Agent = InferData<typeof schema>;

export function AgentForm({ onSave }: { onSave: (data: Agent) => unknown }) {
  const { form } = useForm<Agent>({ schema, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <SchemaFields />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
