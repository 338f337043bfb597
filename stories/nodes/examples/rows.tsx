import { EuiSpacer } from '@elastic/eui';
import { Form, group, rows, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';
import { required } from 'hookfields/validators';

const schema = group({
  users: rows(
    { name: { label: 'Name', validations: [required()] }, isAdmin: { label: 'Administrator', type: 'toggle' } },
    { label: 'Users', itemLabel: 'user', max: 3, title: (user) => user.name },
  ),
});

type Team = InferData<typeof schema>;

export function TeamForm({ onSave }: { onSave: (data: Team) => unknown }) {
  const { form } = useForm<Team>({
    schema,
    defaultValue: { users: [{ name: 'deploy', isAdmin: true }] },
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
