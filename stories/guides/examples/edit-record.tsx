import { EuiSpacer } from '@elastic/eui';
import { Form, useRecordForm } from 'hookfields';
import { ComboBoxField, ErrorSummary, SubmitButton, TextField } from 'hookfields/eui';
import { eachItem, indexPattern, required } from 'hookfields/validators';

interface DataView {
  id: string;
  version: number;
  name: string;
  indices: string[];
}

// In an application, this is what your query gives: `undefined` at first, and new data after each refetch.
const record: DataView = { id: 'web', version: 3, name: 'Web logs', indices: ['logs-*'] };

export function EditDataView({ onSave }: { onSave: (view: DataView) => void }) {
  const { form } = useRecordForm({ record, save: onSave });
  return (
    <Form form={form}>
      <ErrorSummary />
      <TextField form={form} path="name" label="Name" validations={[required()]} />
      <ComboBoxField form={form} path="indices" label="Indices" validations={[eachItem(indexPattern())]} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
