import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type ValidationFunc } from 'hookfields';
import { NumberField, SubmitButton } from 'hookfields/eui';
import { required } from 'hookfields/validators';

interface Layout {
  cluster: { nodes: number };
  replicas: number;
}

const fitsNodes: ValidationFunc = ({ value, formData }) => {
  if (Number(value) >= formData['cluster.nodes']) return { message: 'Use fewer replicas than nodes.' };
};

export function ReplicasForm({ onSave }: { onSave: (data: Layout) => unknown }) {
  const { form } = useForm<Layout>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <NumberField form={form} path="cluster.nodes" label="Nodes" defaultValue={3} validations={[required()]} />
      <NumberField form={form} path="replicas" label="Replicas" validations={[required(), fitsNodes]} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
