import { EuiSpacer } from '@elastic/eui';
import { FIELD_TYPES, Form, useForm, UseField, type FormSchema } from 'hookfields';
import { Field, SubmitButton } from 'hookfields/eui';

const schema: FormSchema = {
  replicas: { type: FIELD_TYPES.NUMBER, label: 'Replicas', defaultValue: 1 },
  tier: { type: FIELD_TYPES.SELECT, label: 'Tier', componentProps: { options: ['hot', 'warm', 'cold'] } },
  hidden: { type: FIELD_TYPES.TOGGLE, label: 'Hidden index' },
};

export function ByType({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm({ schema, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <Field path="replicas" />
      <Field path="tier" />
      <UseField path="hidden" component={Field} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
