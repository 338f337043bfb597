import { EuiButtonEmpty, EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';

interface Alert {
  name: string;
  threshold: number;
}

export function AlertForm({ onSave }: { onSave: (data: Alert) => unknown }) {
  const { form } = useForm<Alert>({
    defaultValue: { name: 'Disk', threshold: 80 },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField form={form} path="name" label="Name" />
      <NumberField form={form} path="threshold" label="Threshold" />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
      <EuiButtonEmpty onClick={() => form.updateFieldValues({ name: 'CPU', threshold: 95 })}>
        Use a preset
      </EuiButtonEmpty>
      <EuiButtonEmpty onClick={() => form.setErrors({ name: 'This name is taken.' })}>Show an error</EuiButtonEmpty>
      <EuiButtonEmpty onClick={() => form.reset()}>Reset</EuiButtonEmpty>
    </Form>
  );
}
