import { EuiFieldText, EuiFormRow, EuiSpacer } from '@elastic/eui';
import { Form, getUseField, UseField, useForm } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { email, required } from 'hookfields/validators';

interface Account {
  name: string;
  email: string;
  team: string;
}

const Text = getUseField({ component: TextField });

export function AccountForm({ onSave }: { onSave: (data: Account) => unknown }) {
  const { form } = useForm<Account>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <UseField form={form} path="name" component={TextField} config={{ label: 'Name', validations: [required()] }} />
      <Text form={form} path="email" config={{ label: 'Email', validations: [email()] }} />
      <UseField form={form} path="team">
        {({ value, onChange }) => (
          <EuiFormRow label="Team">
            <EuiFieldText value={value} onChange={onChange} />
          </EuiFormRow>
        )}
      </UseField>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
