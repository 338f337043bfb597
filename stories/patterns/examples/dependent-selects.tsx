import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, useFormData } from 'hookfields';
import { SelectField, SubmitButton } from 'hookfields/eui';
import { required } from 'hookfields/validators';

interface Place {
  region: string;
  zone: string;
}

const ZONES: Record<string, string[]> = { europe: ['eu-1', 'eu-2'], asia: ['ap-1', 'ap-2'] };

export function Placement({ onSave }: { onSave: (data: Place) => unknown }) {
  const { form } = useForm<Place>({
    defaultValue: { region: 'europe', zone: 'eu-2' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  const [{ region }] = useFormData({ form, watch: 'region' });
  return (
    <Form form={form}>
      <SelectField
        form={form}
        path="region"
        label="Region"
        options={Object.keys(ZONES)}
        // Unlike the field's own `onChange`, this is not called for a reset, which restores both values.
        euiFieldProps={{ onChange: () => form.setFieldValue('zone', '') }}
      />
      <SelectField form={form} path="zone" label="Zone" options={ZONES[region]} validations={[required()]} />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
