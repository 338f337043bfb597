import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { required, toUpperCase, trim } from 'hookfields/validators';

export function JobForm({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm({
    defaultValue: { code: 'AB', timeoutMs: 30_000, note: 'Runs at night' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField path="code" label="Code" formatters={[toUpperCase]} serializer={trim} />
      <NumberField
        path="timeoutMs"
        label="Timeout in seconds"
        validations={[required()]}
        deserializer={(ms) => ms / 1000}
        serializer={(seconds) => seconds * 1000}
      />
      <TextField path="note" label="Note" emptyValue={null} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
