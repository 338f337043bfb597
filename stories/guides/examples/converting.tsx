import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { required, toUpperCase, trim } from 'hookfields/validators';

interface Job {
  code?: string;
  timeoutMs: number;
  note: string | null;
}

export function JobForm({ onSave }: { onSave: (data: Job) => unknown }) {
  const { form } = useForm<Job>({
    defaultValue: { code: 'AB', timeoutMs: 30_000, note: 'Runs at night' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField form={form} path="code" label="Code" formatters={[toUpperCase]} serializer={trim} />
      <NumberField
        form={form}
        path="timeoutMs"
        label="Timeout in seconds"
        validations={[required()]}
        deserializer={(ms) => ms / 1000}
        serializer={(seconds) => seconds * 1000}
      />
      <TextField form={form} path="note" label="Note" emptyValue={null} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
