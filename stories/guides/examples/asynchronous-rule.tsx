import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type ValidationFunc } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';

// Stands in for fetch(url, { signal }).
const isTaken = (name: unknown, signal: AbortSignal) =>
  new Promise<boolean>((resolve) => {
    const timer = setTimeout(() => resolve(name === 'admin'), 300);
    signal.addEventListener('abort', () => clearTimeout(timer));
  });

const isFree: ValidationFunc = async ({ value, signal }) => {
  if (await isTaken(value, signal)) return { message: 'This name is taken. Choose another.' };
};

export function UserForm({ onSave }: { onSave: (data: { user: string }) => unknown }) {
  const { form } = useForm<{ user: string }>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <TextField
        form={form}
        path="user"
        label="User name"
        helpText='"admin" is taken.'
        validations={[required(), { validator: isFree, debounce: 200 }]}
      />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
