import { EuiSpacer } from '@elastic/eui';
import { Form, group, section, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';

const schema = group({
  path: { label: 'Path', defaultValue: '/etc/motd' },
  more: section({ owner: { label: 'Owner' }, mode: { label: 'Mode' } }, { label: 'Permissions', isCollapsed: true }),
});

type Resource = InferData<typeof schema>;

export function ResourceForm({ onSave }: { onSave: (data: Resource) => unknown }) {
  const { form } = useForm<Resource>({ schema, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <SchemaFields />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
