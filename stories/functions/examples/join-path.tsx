import { EuiSpacer } from '@elastic/eui';
import { Form, joinPath, useForm } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';

interface Config {
  settings: Record<string, string>;
}

const KEYS = ['cluster.name', 'node.name'];

export function ConfigForm({ onSave }: { onSave: (data: Config) => unknown }) {
  const { form } = useForm<Config>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      {KEYS.map((key) => (
        <TextField key={key} form={form} path={joinPath('settings', key)} label={key} />
      ))}
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
