import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { FormInspector, NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { email, required } from 'hookfields/validators';

interface Signup {
  email: string;
  seats: number;
}

export function SignupForm({ onSave }: { onSave: (data: Signup) => unknown }) {
  const { form } = useForm<Signup>({
    defaultValue: { seats: 5 },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField form={form} path="email" label="Email" validations={[required(), email()]} />
      <NumberField form={form} path="seats" label="Seats" />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
      <EuiSpacer />
      <FormInspector />
    </Form>
  );
}
