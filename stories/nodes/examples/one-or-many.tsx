import { EuiSpacer } from '@elastic/eui';
import { Form, group, oneOrMany, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';

const schema = group({
  upstream: oneOrMany({}, { label: 'Upstream', itemLabel: 'host' }),
});

type Data = InferData<typeof schema>;

export function UpstreamForm({ onSave }: { onSave: (data: Data) => unknown }) {
  const { form } = useForm<Data>({
    schema,
    defaultValue: { upstream: 'web-1' },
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
