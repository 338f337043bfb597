import { EuiSpacer } from '@elastic/eui';
import { Form, group, nullable, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';

const schema = group({
  days: nullable({ label: 'Days to keep', type: 'number' }),
});

type Data = InferData<typeof schema>;

export function RetentionForm({ onSave }: { onSave: (data: Data) => unknown }) {
  const { form } = useForm<Data>({
    schema,
    defaultValue: { days: 30 },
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
