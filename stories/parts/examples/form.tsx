import { EuiButtonEmpty, EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { required, url } from 'hookfields/validators';

interface Bookmark {
  address: string;
}

export function BookmarkForm({ onSave }: { onSave: (data: Bookmark) => unknown }) {
  const { form } = useForm<Bookmark>({
    defaultValue: { address: 'https://example.com' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form} aria-label="Bookmark">
      <TextField form={form} path="address" label="Address" validations={[required(), url()]} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
      <EuiButtonEmpty type="reset">Reset</EuiButtonEmpty>
    </Form>
  );
}
