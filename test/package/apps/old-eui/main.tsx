import { EuiProvider } from '@elastic/eui';
import '@elastic/eui/dist/eui_theme_light.css';
import { FIELD_TYPES, Form, group, rows, useForm, useFormData, type FormHook } from 'hookfields';
import { ErrorSummary, SchemaFields, SubmitButton } from 'hookfields/eui';
import * as kibana from 'hookfields/kibana';
import { createRoot } from 'react-dom/client';
import './icons.js';

function Status({ form }: { form: FormHook }) {
  const [data] = useFormData({ form });
  return (
    <>
      <button type="button" onClick={() => form.reset()}>
        Reset
      </button>
      <output>{JSON.stringify(data)}</output>
    </>
  );
}

const componentProps = { options: ['a', 'b'], units: ['s', 'm'] };
const schema = {
  ...Object.fromEntries(Object.values(FIELD_TYPES).map((type) => [type, { type, label: type, componentProps }])),
  hosts: rows({ name: { label: 'Host' } }, { label: 'Hosts' }),
  folded: group({ note: { label: 'Note' } }, { label: 'Folded', isCollapsed: true }),
};

function OwnForm() {
  const { form } = useForm({ schema, defaultValue: { hosts: [{ name: 'a' }, { name: 'b' }] } });
  return (
    <Form form={form}>
      <ErrorSummary />
      <SchemaFields schema={schema} />
      <SubmitButton />
      <Status form={form} />
    </Form>
  );
}

const options = [{ id: 'a', value: 'a', label: 'A', text: 'A', inputDisplay: 'A' }];

function KibanaForm() {
  const { form } = kibana.useForm();
  return (
    <kibana.Form form={form}>
      {Object.values(kibana.FIELD_TYPES).map((type) => (
        <kibana.UseField
          key={type}
          path={type}
          config={{ type, label: type }}
          component={kibana.Field}
          euiFieldProps={/select|group/i.test(type) ? { options } : {}}
        />
      ))}
      <kibana.UseField path="card" component={kibana.CardRadioGroupField} options={options} />
      <kibana.UseField path="file" component={kibana.FilePickerField} />
      <Status form={form} />
    </kibana.Form>
  );
}

createRoot(document.getElementById('root')!).render(
  <EuiProvider colorMode="light">
    <section aria-label="Own">
      <OwnForm />
    </section>
    <section aria-label="Kibana">
      <KibanaForm />
    </section>
  </EuiProvider>,
);
