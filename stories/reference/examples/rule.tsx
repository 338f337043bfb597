import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type Rule } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { lowercase, minLength, required } from 'hookfields/validators';

const validations: Rule<string>[] = [
  required(),
  { validator: minLength(4), exitOnFail: false },
  { validator: lowercase(), exitOnFail: false },
  {
    validator: ({ value }) => (value.includes('test') ? { message: 'This looks like a test.' } : undefined),
    isBlocking: false,
  },
];

export function TagForm({ onSave }: { onSave: (data: { tag: string }) => unknown }) {
  const { form } = useForm<{ tag: string }>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <TextField form={form} path="tag" label="Tag" validations={validations} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
