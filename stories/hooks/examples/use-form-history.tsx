import { EuiButtonEmpty, EuiSpacer } from '@elastic/eui';
import { Form, useForm, useFormHistory } from 'hookfields';
import { ComboBoxField, SubmitButton, TextField } from 'hookfields/eui';

interface Policy {
  name: string;
  indices: string[];
}

export function PolicyForm({ onSave }: { onSave: (data: Policy) => unknown }) {
  const { form } = useForm<Policy>({
    defaultValue: { name: 'Nightly', indices: ['logs-*'] },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  const { undo, redo, canUndo, canRedo } = useFormHistory(form, { limit: 20 });
  return (
    <Form form={form}>
      <TextField form={form} path="name" label="Name" />
      <ComboBoxField form={form} path="indices" label="Indices" />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
      <EuiButtonEmpty isDisabled={!canUndo} onClick={undo}>
        Take back
      </EuiButtonEmpty>
      <EuiButtonEmpty isDisabled={!canRedo} onClick={redo}>
        Do again
      </EuiButtonEmpty>
    </Form>
  );
}
