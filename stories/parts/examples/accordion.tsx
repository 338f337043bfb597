import { EuiAccordion, EuiSpacer, EuiTextColor } from '@elastic/eui';
import { Form, Revealable, useForm } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { required, timeValue } from 'hookfields/validators';
import { useId, useState } from 'react';

interface Monitor {
  name: string;
  timeout: string;
}

export function MonitorForm({ onSave }: { onSave: (monitor: Monitor) => unknown }) {
  const { form } = useForm<Monitor>({
    defaultValue: { name: 'Checkout' },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  const id = useId();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Form form={form}>
      <TextField form={form} path="name" label="Name" validations={[required()]} />
      <EuiSpacer />
      <Revealable onReveal={() => setIsOpen(true)}>
        {(errorCount) => (
          <EuiAccordion
            id={id}
            buttonContent="Advanced"
            paddingSize="m"
            forceState={isOpen ? 'open' : 'closed'}
            onToggle={setIsOpen}
            extraAction={errorCount > 0 && <EuiTextColor color="danger">{`${errorCount} to mend`}</EuiTextColor>}
          >
            <TextField form={form} path="timeout" label="Timeout" validations={[required(), timeValue()]} />
          </EuiAccordion>
        )}
      </Revealable>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
