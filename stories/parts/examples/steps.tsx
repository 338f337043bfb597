import { Form, useFieldValue, useForm } from 'hookfields';
import { ErrorSummary, FormSteps, NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { cron, min, required } from 'hookfields/validators';

interface Policy {
  cron: string;
  count: number;
}

export function SnapshotPolicy({ onSave }: { onSave: (policy: Policy) => unknown }) {
  const { form } = useForm<Policy>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  const count = useFieldValue('count', { form });
  const schedule = <TextField form={form} path="cron" label="Cron" validations={[required(), cron()]} />;
  const retention = (
    <NumberField form={form} path="count" label="Snapshots to keep" validations={[required(), min(1)]} />
  );
  return (
    <Form form={form}>
      <ErrorSummary />
      <FormSteps
        steps={[
          { id: 'schedule', name: 'Schedule', content: schedule },
          { id: 'retention', name: 'Retention', content: retention },
          { id: 'review', name: 'Review', content: <p>{`It keeps ${count} snapshots.`}</p> },
        ]}
        finish={<SubmitButton>Save</SubmitButton>}
      />
    </Form>
  );
}
