import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type ValueAt } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';

interface Cluster {
  http: { port: number };
  name: string;
}

const USUAL_PORT: ValueAt<Cluster, 'http.port'> = 9200;

export function ClusterForm({ onSave }: { onSave: (data: Cluster) => unknown }) {
  const { form } = useForm<Cluster>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <TextField form={form} path="name" label="Name" />
      {/* A TextField would not compile here, and nor would path="http.prot". */}
      <NumberField form={form} path="http.port" label="Port" defaultValue={USUAL_PORT} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
