import { EuiSpacer } from '@elastic/eui';
import { Form, FormDataProvider, useForm } from 'hookfields';
import { PasswordField, RadioGroupField, SubmitButton, TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';

type SignIn = { auth: 'user'; user: string } | { auth: 'token'; token: string };

export function Credentials({ onSave }: { onSave: (data: SignIn) => unknown }) {
  const { form } = useForm<SignIn>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <RadioGroupField form={form} path="auth" label="Sign in with" options={['user', 'token']} defaultValue="user" />
      <FormDataProvider pathsToWatch="auth">
        {({ auth }) =>
          auth === 'user' ? (
            <TextField form={form} path="user" label="User name" validations={[required()]} />
          ) : (
            <PasswordField form={form} path="token" label="API token" validations={[required()]} />
          )
        }
      </FormDataProvider>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
