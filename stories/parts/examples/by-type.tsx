import { EuiSpacer } from '@elastic/eui';
import { FIELD_TYPES, Form, useForm, UseField, type FormSchema } from 'hookfields';
import { Field, SubmitButton } from 'hookfields/eui';

interface Settings {
  replicas: number;
  tier?: 'hot' | 'warm' | 'cold';
  hidden: boolean;
}

const schema: FormSchema<Settings> = {
  replicas: { type: FIELD_TYPES.NUMBER, label: 'Replicas', defaultValue: 1 },
  tier: { type: FIELD_TYPES.SELECT, label: 'Tier', componentProps: { options: ['hot', 'warm', 'cold'] } },
  hidden: { type: FIELD_TYPES.TOGGLE, label: 'Hidden index' },
};

export function ByType({ onSave }: { onSave: (data: Settings) => unknown }) {
  const { form } = useForm<Settings>({ schema, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <Field form={form} path="replicas" />
      <Field form={form} path="tier" />
      <UseField form={form} path="hidden" component={Field} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
