import { EuiSpacer } from '@elastic/eui';
import { Form, group, union, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';

const schema = group({
  ports: union(
    [
      { label: 'One port', entry: { type: 'number' } },
      {
        label: 'A range',
        entry: group({ from: { label: 'From', type: 'number' }, to: { label: 'To', type: 'number' } }),
      },
    ],
    { label: 'Ports' },
  ),
});

type Data = InferData<typeof schema>;

export function PortsForm({ onSave }: { onSave: (data: Data) => unknown }) {
  const { form } = useForm<Data>({
    schema,
    defaultValue: { ports: 443 },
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
