import { EuiButtonEmpty, EuiSpacer } from '@elastic/eui';
import { Form, useFormDraft, useRecordForm } from 'hookfields';
import { DraftCallout, PasswordField, SubmitButton, TextField } from 'hookfields/eui';
import { useState } from 'react';

interface Connector {
  id: string;
  name: string;
  password?: string;
}

const record: Connector = { id: 'mail', name: 'Mail' };

function ConnectorForm({ onSave }: { onSave: (data: Connector) => unknown }) {
  const { form } = useRecordForm({ record, save: (data) => (onSave(data), data) });
  const draft = useFormDraft(form, { key: `connector:${record.id}`, storage: sessionStorage });
  return (
    <Form form={form}>
      <DraftCallout draft={draft} />
      <TextField form={form} path="name" label="Name" />
      <PasswordField form={form} path="password" label="Password" />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}

/** Edit the name, and then reload the page or press the button. */
export function Visits({ onSave }: { onSave: (data: Connector) => unknown }) {
  const [visit, setVisit] = useState(1);
  return (
    <>
      <EuiButtonEmpty flush="left" iconType="refresh" onClick={() => setVisit(visit + 1)}>
        Leave and come back
      </EuiButtonEmpty>
      <EuiSpacer size="s" />
      <ConnectorForm key={visit} onSave={onSave} />
    </>
  );
}
