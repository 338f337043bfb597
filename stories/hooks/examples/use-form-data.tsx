import { EuiSpacer, EuiText } from '@elastic/eui';
import { Form, useForm, useFormData } from 'hookfields';
import { NumberField, SubmitButton } from 'hookfields/eui';

interface Index {
  shards: number;
  replicas: number;
}

function Total() {
  const [{ shards, replicas }, , isReady] = useFormData<Index>({ watch: ['shards', 'replicas'] });
  return <EuiText size="s">{isReady && `${shards * (Number(replicas) + 1)} shards in all`}</EuiText>;
}

export function IndexForm({ onSave }: { onSave: (data: Index) => unknown }) {
  const { form } = useForm<Index>({
    defaultValue: { shards: 3, replicas: 1 },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <NumberField form={form} path="shards" label="Shards" />
      <NumberField form={form} path="replicas" label="Replicas" />
      <EuiSpacer size="s" />
      <Total />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
