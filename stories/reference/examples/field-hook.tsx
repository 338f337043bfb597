import { EuiSpacer } from '@elastic/eui';
import { Form, UseField, useForm } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';

const FLAGS = ['isValid', 'isPristine', 'isModified', 'isTouched'] as const;

export function TitleForm({ onSave }: { onSave: (data: { title: string }) => unknown }) {
  const { form } = useForm<{ title: string }>({
    defaultValue: { title: 'Orders' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <UseField form={form} path="title" config={{ label: 'Title', validations: [required()] }}>
        {(field) => <TextField field={field} helpText={FLAGS.filter((flag) => field[flag]).join(', ')} />}
      </UseField>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
