import { EuiRange, EuiFormRow, EuiSpacer } from '@elastic/eui';
import { Form, group, map, rows, section, useForm, variant, type FieldHook, type InferData } from 'hookfields';
import { ErrorSummary, SchemaFields, SubmitButton } from 'hookfields/eui';
import { max, required, url } from 'hookfields/validators';

const schema = group({
  url: { label: 'Address', validations: [required(), url()] },
  auth: variant(
    'kind',
    { none: {}, basic: { user: { label: 'User' }, password: { label: 'Password', type: 'password' } } },
    { choice: { label: 'Sign in', defaultValue: 'none' } },
  ),
  headers: map({ label: 'Value' }, { label: 'Headers', itemLabel: 'header' }),
  checks: rows(
    { text: { label: 'Expected text' } },
    { label: 'Checks', itemLabel: 'check', title: ({ text }) => text },
  ),
  advanced: section(
    {
      retries: { label: 'Retries', type: 'number', defaultValue: 0, validations: [max(5)] },
      backoff: { label: 'Back-off', type: 'slider', defaultValue: 2, showIf: ({ sibling }) => sibling('retries') },
    },
    { label: 'Advanced', isCollapsed: true },
  ),
});

type Monitor = InferData<typeof schema>;

const Slider = ({ field }: { field: FieldHook<number> }) => (
  <EuiFormRow label={field.label}>
    <EuiRange
      min={1}
      max={10}
      value={field.value}
      onChange={(event) => field.setValue(Number(event.currentTarget.value))}
    />
  </EuiFormRow>
);

export function MonitorForm({ onSave }: { onSave: (monitor: Monitor) => unknown }) {
  const { form } = useForm<Monitor>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <ErrorSummary />
      <SchemaFields schema={schema} widgets={{ slider: Slider }} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
