import {
  EuiButton,
  EuiConfirmModal,
  EuiFlyout,
  EuiFlyoutBody,
  EuiFlyoutFooter,
  EuiFlyoutHeader,
  EuiTitle,
} from '@elastic/eui';
import { Form, useForm, useLeaveGuard } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import { useState } from 'react';

interface Tag {
  name: string;
}

function TagFlyout({ onSave, onClose }: { onSave: (data: Tag) => unknown; onClose: () => void }) {
  const { form } = useForm<Tag>({
    async onSubmit(data, isValid) {
      if (!isValid) return;
      await onSave(data);
      onClose();
    },
  });
  const { requestLeave, isAsking, leave, stay } = useLeaveGuard(form);
  return (
    <EuiFlyout size="s" aria-labelledby="new-tag" onClose={() => requestLeave(onClose)}>
      <EuiFlyoutHeader hasBorder>
        <EuiTitle size="s">
          <h2 id="new-tag">New tag</h2>
        </EuiTitle>
      </EuiFlyoutHeader>
      <EuiFlyoutBody>
        <Form form={form}>
          <TextField form={form} path="name" label="Name" validations={[required()]} />
        </Form>
      </EuiFlyoutBody>
      <EuiFlyoutFooter>
        <SubmitButton form={form}>Save</SubmitButton>
      </EuiFlyoutFooter>
      {isAsking && (
        <EuiConfirmModal
          aria-labelledby="discard-tag"
          title="Discard your changes?"
          titleProps={{ id: 'discard-tag' }}
          cancelButtonText="Keep editing"
          confirmButtonText="Discard"
          buttonColor="danger"
          defaultFocusedButton="cancel"
          onCancel={stay}
          onConfirm={leave}
        />
      )}
    </EuiFlyout>
  );
}

export function Tags({ onSave }: { onSave: (data: Tag) => unknown }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <EuiButton onClick={() => setIsOpen(true)}>Create a tag</EuiButton>
      {isOpen && <TagFlyout onSave={onSave} onClose={() => setIsOpen(false)} />}
    </>
  );
}
