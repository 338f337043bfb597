import { EuiButton, EuiButtonEmpty, EuiDescriptionList, EuiFlexGroup, EuiSpacer, EuiTitle } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ErrorSummary, NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { cron, min, required } from 'hookfields/validators';
import { useState, type FormEvent } from 'react';

interface Policy {
  schedule: { cron: string };
  retention: { count: number };
}

const STEPS = ['schedule', 'retention'] as const;
const TITLES = ['Schedule', 'Retention', 'Review'];

export function Wizard({ onSave }: { onSave: (policy: Policy) => unknown }) {
  const { form } = useForm<Policy>({
    options: { keepUnmounted: true },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  const [step, setStep] = useState(0);
  const group = STEPS[step];
  const review = group ? undefined : form.getFormData();

  // Before the last step, Enter and the button go on instead of submitting.
  const next = async (event: FormEvent) => {
    if (!group) return;
    event.preventDefault();
    if ((await form.validateFields([group])).areFieldsValid) setStep(step + 1);
  };

  return (
    <Form form={form} onSubmit={next}>
      <ErrorSummary onNavigate={({ path }) => setStep(STEPS.findIndex((name) => path.startsWith(name)))} />
      <EuiTitle size="s">
        <h2>{`Step ${step + 1} of 3: ${TITLES[step]}`}</h2>
      </EuiTitle>
      <EuiSpacer size="m" />
      {group === 'schedule' && (
        <TextField form={form} path="schedule.cron" label="Cron" validations={[required(), cron()]} />
      )}
      {group === 'retention' && (
        <NumberField form={form} path="retention.count" label="Snapshots to keep" validations={[required(), min(1)]} />
      )}
      {review && (
        <EuiDescriptionList
          listItems={[
            { title: 'Runs at', description: review.schedule.cron },
            { title: 'Keeps', description: `${review.retention.count} snapshots` },
          ]}
        />
      )}
      <EuiSpacer />
      <EuiFlexGroup gutterSize="s" responsive={false}>
        {step > 0 && <EuiButtonEmpty onClick={() => setStep(step - 1)}>Back</EuiButtonEmpty>}
        {group ? <EuiButton type="submit">Next</EuiButton> : <SubmitButton>Save</SubmitButton>}
      </EuiFlexGroup>
    </Form>
  );
}
