import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ComboBoxField, SubmitButton, TextField, ToggleField } from 'hookfields/eui';
import { eachItem, indexPattern, required } from 'hookfields/validators';

interface DataView {
  name: string;
  indices: string[];
  isShared: boolean;
}

export function DataViewForm({ onSave }: { onSave: (view: DataView) => unknown }) {
  const { form } = useForm<DataView>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <TextField form={form} path="name" label="Name" validations={[required()]} />
      <ComboBoxField form={form} path="indices" label="Indices" validations={[eachItem(indexPattern())]} />
      <ToggleField form={form} path="isShared" label="Share with the team" />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
