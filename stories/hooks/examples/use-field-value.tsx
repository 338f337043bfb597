import { EuiSpacer } from '@elastic/eui';
import { Form, useFieldValue, useForm } from 'hookfields';
import { SubmitButton, TextField, ToggleField } from 'hookfields/eui';
import { required, url } from 'hookfields/validators';

interface Output {
  hasProxy: boolean;
  proxy?: string;
}

export function ProxySettings({ onSave }: { onSave: (output: Output) => unknown }) {
  const { form } = useForm<Output>({
    defaultValue: { hasProxy: true, proxy: 'https://proxy.example.com' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  const hasProxy = useFieldValue('hasProxy', { form });
  return (
    <Form form={form}>
      <ToggleField form={form} path="hasProxy" label="Use a proxy" />
      {hasProxy && <TextField form={form} path="proxy" label="Proxy" validations={[required(), url()]} />}
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
