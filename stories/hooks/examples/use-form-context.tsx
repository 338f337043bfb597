import { EuiButtonEmpty, EuiSpacer } from '@elastic/eui';
import { Form, useForm, useFormContext } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';

interface Service {
  name: string;
  port: number;
}

function PortFields() {
  const form = useFormContext<Service>();
  return (
    <>
      <NumberField form={form} path="port" label="Port" />
      <EuiButtonEmpty flush="left" onClick={() => form.setFieldValue('port', 443)}>
        Use the HTTPS port
      </EuiButtonEmpty>
    </>
  );
}

export function ServiceForm({ onSave }: { onSave: (data: Service) => unknown }) {
  const { form } = useForm<Service>({
    defaultValue: { name: 'web', port: 80 },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField form={form} path="name" label="Name" />
      <PortFields />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
