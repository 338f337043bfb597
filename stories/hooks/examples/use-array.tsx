import { EuiButtonEmpty, EuiSpacer } from '@elastic/eui';
import { Form, useArray, useForm } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';

interface Changelog {
  notes: { text: string }[];
}

export function ChangelogForm({ onSave }: { onSave: (data: Changelog) => unknown }) {
  const { form } = useForm<Changelog>({
    defaultValue: { notes: [{ text: 'First release' }] },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  const { items, insertItem } = useArray({ form, path: 'notes' });
  return (
    <Form form={form}>
      <EuiButtonEmpty flush="left" onClick={() => insertItem(0)}>
        Add a note on top
      </EuiButtonEmpty>
      {items.map((item, index) => (
        <TextField key={item.id} form={form} path={`${item.path}.text`} label={`Note ${index + 1}`} />
      ))}
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
