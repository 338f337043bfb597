import { EuiSpacer, EuiText } from '@elastic/eui';
import { Form, useForm, useFormData, useFormIsModified } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';

function Preview() {
  const [{ server }, , isReady] = useFormData({ watch: 'server' });
  const isModified = useFormIsModified();
  return (
    <EuiText size="s">
      <p>{isReady && `https://${server.host}${server.path}`}</p>
      <p>{isModified ? 'You have unsaved changes.' : 'Nothing has changed.'}</p>
    </EuiText>
  );
}

export function Endpoint({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm({
    defaultValue: { server: { host: 'example.com', path: '/' } },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField path="server.host" label="Host" />
      <TextField path="server.path" label="Path" />
      <EuiSpacer />
      <Preview />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
