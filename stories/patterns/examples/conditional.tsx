import { EuiSpacer } from '@elastic/eui';
import { Form, FormDataProvider, useForm } from 'hookfields';
import { PasswordField, RadioGroupField, SubmitButton, TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';

export function Credentials({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <RadioGroupField path="auth" label="Sign in with" options={['user', 'token']} defaultValue="user" />
      <FormDataProvider pathsToWatch="auth">
        {({ auth }) =>
          auth === 'user' ? (
            <TextField path="user" label="User name" validations={[required()]} />
          ) : (
            <PasswordField path="token" label="API token" validations={[required()]} />
          )
        }
      </FormDataProvider>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
