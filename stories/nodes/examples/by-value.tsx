import { EuiSpacer } from '@elastic/eui';
import { byValue, Form, group, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';

const schema = group({
  mount: byValue((mount) =>
    group({ source: { label: 'Source' }, user: mount?.source?.includes(':') ? { label: 'Remote user' } : undefined }),
  ),
});

type Data = InferData<typeof schema>;

export function MountForm({ onSave }: { onSave: (data: Data) => unknown }) {
  const { form } = useForm<Data>({
    schema,
    defaultValue: { mount: { source: '/srv' } },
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
