import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ErrorSummary, SubmitButton, TextField } from 'hookfields/eui';
import { email, required } from 'hookfields/validators';

interface Invitee {
  team: string;
  email: string;
}

export function Invitation({ onSave }: { onSave: (data: Invitee) => unknown }) {
  const { form } = useForm<Invitee>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <ErrorSummary />
      <TextField form={form} path="team" label="Team" validations={[required()]} />
      <TextField form={form} path="email" label="Email" validations={[required(), email()]} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
