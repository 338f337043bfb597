import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ErrorSummary, SubmitButton, TextField } from 'hookfields/eui';
import { email, required } from 'hookfields/validators';

export function Invitation({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <ErrorSummary />
      <TextField path="team" label="Team" validations={[required()]} />
      <TextField path="email" label="Email" validations={[required(), email()]} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
