import { EuiSpacer } from '@elastic/eui';
import { Form, group, tuple, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';

const schema = group({
  location: tuple(
    [
      { label: 'Longitude', type: 'number' },
      { label: 'Latitude', type: 'number' },
    ],
    { label: 'Location' },
  ),
});

type Data = InferData<typeof schema>;

export function LocationForm({ onSave }: { onSave: (data: Data) => unknown }) {
  const { form } = useForm<Data>({
    schema,
    defaultValue: { location: [4.9, 52.4] },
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
