import { EuiSpacer, EuiText } from '@elastic/eui';
import { Form, useForm, useLeaveGuard } from 'hookfields';
import { NumberField, SubmitButton } from 'hookfields/eui';

interface Settings {
  replicas: number;
}

export function SettingsForm({ onSave }: { onSave: (data: Settings) => unknown }) {
  const { form } = useForm<Settings>({
    defaultValue: { replicas: 1 },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  // With React Router: const blocker = useBlocker(hasUnsavedChanges);
  const { hasUnsavedChanges } = useLeaveGuard(form);
  return (
    <Form form={form}>
      <NumberField form={form} path="replicas" label="Replicas" />
      <EuiSpacer size="s" />
      <EuiText size="s">{hasUnsavedChanges ? 'The browser would ask.' : 'The page can close.'}</EuiText>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
