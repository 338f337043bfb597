import { EuiButtonEmpty, EuiConfirmModal, EuiFlexGroup, EuiSpacer } from '@elastic/eui';
import { Form, useForm, useFormIsModified, type FormChange } from 'hookfields';
import { NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { useEffect, useState } from 'react';

// Stands in for a request. Someone else has changed the replicas meanwhile.
const refetch = async () => ({ title: 'Orders', replicas: 2 });

export function SavedRecord({ onSave }: { onSave: (changes: FormChange[]) => unknown }) {
  const { form } = useForm({
    defaultValue: { title: 'Orders', replicas: 1 },
    async onSubmit(data, isValid) {
      if (!isValid) return;
      await onSave(form.getChanges());
      // What was typed while the save was on its way stays, as an edit.
      form.setDefaults(data);
    },
  });
  const isModified = useFormIsModified({ form });
  const [isAsking, setIsAsking] = useState(false);

  useEffect(() => {
    if (!isModified) return;
    const warn = (event: BeforeUnloadEvent) => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isModified]);

  return (
    <Form form={form}>
      <TextField path="title" label="Title" />
      <NumberField path="replicas" label="Replicas" />
      <EuiSpacer />
      <EuiFlexGroup gutterSize="s" responsive={false} wrap>
        <SubmitButton>Save</SubmitButton>
        <EuiButtonEmpty onClick={async () => form.setDefaults(await refetch())}>Refetch</EuiButtonEmpty>
        <EuiButtonEmpty isDisabled={!isModified} onClick={() => setIsAsking(true)}>
          Discard
        </EuiButtonEmpty>
      </EuiFlexGroup>
      {isAsking && (
        <EuiConfirmModal
          aria-label="Discard your changes?"
          title="Discard your changes?"
          cancelButtonText="Keep editing"
          confirmButtonText="Discard changes"
          onCancel={() => setIsAsking(false)}
          onConfirm={() => {
            form.reset();
            setIsAsking(false);
          }}
        />
      )}
    </Form>
  );
}
