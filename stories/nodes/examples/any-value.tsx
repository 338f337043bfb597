import { EuiSpacer } from '@elastic/eui';
import { anyValue, Form, group, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';

const schema = group({
  settings: group({ name: { label: 'Name' } }, { label: 'Settings', rest: anyValue() }),
});

type Data = InferData<typeof schema>;

export function SettingsForm({ onSave }: { onSave: (data: Data) => unknown }) {
  const { form } = useForm<Data>({
    schema,
    defaultValue: { settings: { name: 'cache', size: 64, shared: true } },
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
