import { EuiSpacer } from '@elastic/eui';
import { Form, group, optional, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';
import { required } from 'hookfields/validators';

const schema = group({
  url: { label: 'Address' },
  proxy: optional(group({ host: { label: 'Host', validations: [required()] } }), { label: 'Proxy' }),
});

type Data = InferData<typeof schema>;

export function ProxyForm({ onSave }: { onSave: (data: Data) => unknown }) {
  const { form } = useForm<Data>({
    schema,
    defaultValue: { url: 'https://example.com' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <SchemaFields />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
