import { EuiSpacer, EuiText } from '@elastic/eui';
import { Form, useForm, useFormIsModified } from 'hookfields';
import { SubmitButton, TextField, ToggleField } from 'hookfields/eui';

interface Space {
  name: string;
  showsHelp: boolean;
}

export function SpaceForm({ onSave }: { onSave: (data: Space) => unknown }) {
  const { form } = useForm<Space>({
    defaultValue: { name: 'Sales', showsHelp: false },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  const isModified = useFormIsModified({ form, discard: 'showsHelp' });
  return (
    <Form form={form}>
      <TextField form={form} path="name" label="Name" />
      <ToggleField form={form} path="showsHelp" label="Show help" />
      <EuiSpacer size="s" />
      <EuiText size="s">{isModified ? 'You have unsaved changes.' : 'Nothing to save.'}</EuiText>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
