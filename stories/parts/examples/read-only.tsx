import { EuiSpacer, EuiSwitch } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ComboBoxField, SelectField, SubmitButton, TextField, ToggleField, WidgetDefaults } from 'hookfields/eui';
import { useState } from 'react';

interface Backup {
  name: string;
  tier: string;
  indices: string[];
  isEnabled: boolean;
}

const policy = { name: 'nightly', tier: 'cold', indices: ['logs-*', 'metrics-*'], isEnabled: true };

export function Policy({ onSave }: { onSave: (data: Backup) => unknown }) {
  const [canEdit, setCanEdit] = useState(false);
  const { form } = useForm<Backup>({ defaultValue: policy, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <EuiSwitch label="Edit" checked={canEdit} onChange={() => setCanEdit(!canEdit)} />
      <EuiSpacer />
      <WidgetDefaults isReadOnly={!canEdit} compressed>
        <TextField form={form} path="name" label="Name" isReadOnly />
        <SelectField form={form} path="tier" label="Tier" options={['hot', 'cold']} />
        <ComboBoxField form={form} path="indices" label="Indices" />
        <ToggleField form={form} path="isEnabled" label="Enabled" />
      </WidgetDefaults>
      <EuiSpacer />
      {canEdit && <SubmitButton>Save</SubmitButton>}
    </Form>
  );
}
