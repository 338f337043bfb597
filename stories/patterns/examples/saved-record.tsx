import { EuiButtonEmpty, EuiConfirmModal, EuiFlexGroup, EuiSpacer } from '@elastic/eui';
import { Form, useFormIsModified, useLeaveGuard, useRecordForm } from 'hookfields';
import { ArrayRows, ErrorSummary, NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import { useState } from 'react';

interface Index {
  id: string;
  title: string;
  replicas: number;
  aliases: { id?: number; name: string }[];
}

/** Stands in for a server. It takes two seconds to save, tidies text, and gives each new alias an id. */
function createServer(onSave: (index: Index) => unknown) {
  let stored: Index = { id: 'orders', title: 'Orders', replicas: 1, aliases: [{ id: 1, name: 'sales' }] };
  let lastId = 1;
  return {
    initial: stored,
    // Someone else has added a replica meanwhile.
    get: async () => (stored = { ...stored, replicas: stored.replicas + 1 }),
    async put(index: Index) {
      await (onSave(index) ?? new Promise((done) => setTimeout(done, 2000)));
      const aliases = index.aliases.map(({ id = ++lastId, name }) => ({ id, name: name.trim().toLowerCase() }));
      return (stored = { ...index, title: index.title.trim(), aliases });
    },
  };
}

export function SavedRecord({ onSave }: { onSave: (index: Index) => unknown }) {
  const [server] = useState(() => createServer(onSave));
  const [record, setRecord] = useState(server.initial);
  const { form } = useRecordForm({ record, save: server.put });
  const isModified = useFormIsModified({ form });
  const [isAsking, setIsAsking] = useState(false);
  useLeaveGuard(form);

  return (
    <Form form={form}>
      <ErrorSummary />
      <TextField form={form} path="title" label="Title" validations={[required()]} />
      <NumberField form={form} path="replicas" label="Replicas" validations={[required()]} />
      <ArrayRows form={form} path="aliases" label="Aliases" itemLabel="alias" omitOnDuplicate={['id']}>
        {({ path }) => <TextField form={form} path={`${path}.name`} label="Name" validations={[required()]} />}
      </ArrayRows>
      <EuiSpacer />
      <EuiFlexGroup gutterSize="s" responsive={false} wrap>
        <SubmitButton>Save</SubmitButton>
        <EuiButtonEmpty onClick={async () => setRecord(await server.get())}>Refetch</EuiButtonEmpty>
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
