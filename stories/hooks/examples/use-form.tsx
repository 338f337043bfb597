import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { hostname, port, required } from 'hookfields/validators';

interface Proxy {
  address: string;
}

interface Fields {
  host: string;
  port: number;
}

export function ProxyForm({ onSave }: { onSave: (data: Proxy) => unknown }) {
  const { form } = useForm<Proxy, Fields>({
    defaultValue: { address: 'proxy:3128' },
    deserializer: ({ address }) => ({ host: address.replace(/:.*/, ''), port: Number(address.replace(/.*:/, '')) }),
    serializer: ({ host, port }) => ({ address: `${host}:${port}` }),
    options: { validateOn: 'blur' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <TextField form={form} path="host" label="Host" validations={[required(), hostname()]} />
      <NumberField form={form} path="port" label="Port" validations={[required(), port()]} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
