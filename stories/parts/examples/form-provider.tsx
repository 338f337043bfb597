import { EuiButton, EuiSpacer } from '@elastic/eui';
import { FormProvider, useForm } from 'hookfields';
import { SelectField, ToggleField } from 'hookfields/eui';

interface Filters {
  level: 'info' | 'error';
  isLive: boolean;
}

export function LogFilters({ onSave }: { onSave: (data: Filters) => unknown }) {
  const { form } = useForm<Filters>({ defaultValue: { level: 'info' } });
  return (
    <FormProvider form={form}>
      <SelectField form={form} path="level" label="Level" options={['info', 'error']} />
      <ToggleField form={form} path="isLive" label="Follow new lines" />
      <EuiSpacer />
      <EuiButton onClick={() => onSave(form.getFormData())}>Apply</EuiButton>
    </FormProvider>
  );
}
