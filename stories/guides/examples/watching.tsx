import { EuiSpacer, EuiText } from '@elastic/eui';
import { Form, useForm, useFormData, useFormIsModified } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';

interface Connection {
  server: { host: string; path: string };
}

function Preview() {
  const [{ server }, , isReady] = useFormData<Connection>({ watch: 'server' });
  const isModified = useFormIsModified();
  return (
    <EuiText size="s">
      <p>{isReady && `https://${server.host}${server.path}`}</p>
      <p>{isModified ? 'You have unsaved changes.' : 'Nothing has changed.'}</p>
    </EuiText>
  );
}

export function Endpoint({ onSave }: { onSave: (data: Connection) => unknown }) {
  const { form } = useForm<Connection>({
    defaultValue: { server: { host: 'example.com', path: '/' } },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField form={form} path="server.host" label="Host" />
      <TextField form={form} path="server.path" label="Path" />
      <EuiSpacer />
      <Preview />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
