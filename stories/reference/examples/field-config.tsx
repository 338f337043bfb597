import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type FieldConfig } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { hostname, required, toLowerCase, trim } from 'hookfields/validators';

interface Route {
  from: string;
  to: string;
}

const host: FieldConfig<string> = {
  formatters: [toLowerCase],
  serializer: trim,
  validations: [required(), hostname()],
};

export function RouteForm({ onSave }: { onSave: (data: Route) => unknown }) {
  const { form } = useForm<Route>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <TextField form={form} path="from" label="From" config={host} />
      <TextField form={form} path="to" label="To" config={host} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
