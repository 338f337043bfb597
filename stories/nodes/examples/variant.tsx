import { EuiSpacer } from '@elastic/eui';
import { Form, group, useForm, variant, type InferData } from 'hookfields';
import { SchemaFields, SubmitButton } from 'hookfields/eui';
import { url } from 'hookfields/validators';

const schema = group({
  output: variant(
    'kind',
    { file: { path: { label: 'Path' } }, http: { address: { label: 'Address', validations: [url()] } } },
    { choice: { label: 'Send to', defaultValue: 'file' } },
  ),
});

type Logging = InferData<typeof schema>;

export function LoggingForm({ onSave }: { onSave: (data: Logging) => unknown }) {
  const { form } = useForm<Logging>({ schema, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <SchemaFields />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
