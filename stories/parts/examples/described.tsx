import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, UseField } from 'hookfields';
import { FormRow, getFormRow, SubmitButton } from 'hookfields/eui';

interface Policy {
  name?: string;
  maxAge?: string;
}

const RetentionRow = getFormRow({ title: 'Retention', description: 'Older documents are deleted.' });

export function Described({ onSave }: { onSave: (data: Policy) => unknown }) {
  const { form } = useForm<Policy>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <FormRow path="name" label="Policy name" title="Name" description="It cannot be changed later." />
      <UseField form={form} path="maxAge" component={RetentionRow} config={{ type: 'unit', label: 'Maximum age' }} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
