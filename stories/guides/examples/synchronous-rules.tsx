import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type ValidationFunc } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { indexName, notStartingWith, required, warning } from 'hookfields/validators';

const notReserved: ValidationFunc = ({ value }) => {
  if (value === 'all') return { code: 'ERR_RESERVED', message: 'This name is reserved. Choose another.' };
};

export function IndexForm({ onSave }: { onSave: (data: { index: string }) => unknown }) {
  const { form } = useForm<{ index: string }>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  const hidden = warning(notStartingWith('.', { message: 'A leading dot hides the index.' }));
  return (
    <Form form={form}>
      <TextField form={form} path="index" label="Index" validations={[required(), indexName(), notReserved, hidden]} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
