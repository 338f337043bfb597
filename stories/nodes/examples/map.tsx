import { EuiSpacer } from '@elastic/eui';
import { Form, group, map, useForm, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';
import { lowercase } from 'hookfields/validators';

const schema = group({
  limits: map(
    { label: 'Limit', type: 'number' },
    { label: 'Limits', itemLabel: 'limit', keyLabel: 'Resource', keyValidations: [lowercase()] },
  ),
});

type Quota = InferData<typeof schema>;

export function QuotaForm({ onSave }: { onSave: (data: Quota) => unknown }) {
  const { form } = useForm<Quota>({ schema, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <SchemaFields />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
