import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { FormTabs, NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { hostname, port, required } from 'hookfields/validators';

interface Remote {
  name: string;
  host: string;
  port: number;
}

export function RemoteCluster({ onSave }: { onSave: (remote: Remote) => unknown }) {
  const { form } = useForm<Remote>({
    defaultValue: { name: 'europe', port: 9300 },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  const general = <TextField form={form} path="name" label="Name" validations={[required()]} />;
  const connection = (
    <>
      <TextField form={form} path="host" label="Host" validations={[required(), hostname()]} />
      <NumberField form={form} path="port" label="Port" validations={[required(), port()]} />
    </>
  );
  return (
    <Form form={form}>
      <FormTabs
        tabs={[
          { id: 'general', name: 'General', content: general },
          { id: 'connection', name: 'Connection', content: connection },
        ]}
      />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
