import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { validateData } from 'hookfields/core';
import { ErrorSummary, SubmitButton, TextField } from 'hookfields/eui';
import { email, required } from 'hookfields/validators';

interface Account {
  name: string;
  email: string;
}

const schema = {
  name: { label: 'Name', validations: [required()] },
  email: { label: 'Email', helpText: 'ops@example.com has an account.', validations: [required(), email()] },
};

// Runs on the server, with the same schema.
async function register(body: Account): Promise<Record<string, string> | undefined> {
  const { isValid, errors } = await validateData(schema, body);
  if (!isValid) return errors;
  if (body.email === 'ops@example.com') return { email: 'This address has an account. Use another.' };
}

export function Registration({ onSave }: { onSave: (data: Account) => unknown }) {
  const { form } = useForm<Account>({
    schema,
    async onSubmit(data, isValid) {
      if (!isValid) return;
      const errors = await register(data);
      if (errors) form.setErrors(errors);
      else onSave(data);
    },
  });
  return (
    <Form form={form}>
      <ErrorSummary />
      <TextField form={form} path="name" />
      <TextField form={form} path="email" />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
