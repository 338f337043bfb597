import {
  EuiButtonEmpty,
  EuiModal,
  EuiModalBody,
  EuiModalFooter,
  EuiModalHeader,
  EuiModalHeaderTitle,
  EuiSpacer,
} from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { SelectField, SubmitButton, TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import { useState } from 'react';

function NewRepository({ onCreate, onClose }: { onCreate: (name: string) => void; onClose: () => void }) {
  const { form } = useForm<{ name: string }>({ onSubmit: ({ name }, isValid) => isValid && onCreate(name) });
  return (
    <EuiModal aria-labelledby="new-repository" onClose={onClose}>
      <EuiModalHeader>
        <EuiModalHeaderTitle id="new-repository">New repository</EuiModalHeaderTitle>
      </EuiModalHeader>
      <EuiModalBody>
        <Form form={form}>
          <TextField form={form} path="name" label="Repository name" validations={[required()]} />
        </Form>
      </EuiModalBody>
      <EuiModalFooter>
        <SubmitButton form={form}>Create</SubmitButton>
      </EuiModalFooter>
    </EuiModal>
  );
}

export function Snapshot({ onSave }: { onSave: (data: { repository: string }) => unknown }) {
  const { form } = useForm<{ repository: string }>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  const [repositories, setRepositories] = useState(['nightly']);
  const [isOpen, setIsOpen] = useState(false);
  const create = (name: string) => {
    setRepositories([...repositories, name]);
    form.setFieldValue('repository', name);
    setIsOpen(false);
  };
  return (
    <Form form={form}>
      <SelectField form={form} path="repository" label="Repository" options={repositories} defaultValue="nightly" />
      <EuiButtonEmpty flush="left" onClick={() => setIsOpen(true)}>
        New repository
      </EuiButtonEmpty>
      {isOpen && <NewRepository onCreate={create} onClose={() => setIsOpen(false)} />}
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
