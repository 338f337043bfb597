import { EuiSpacer } from '@elastic/eui';
import { Form, useRecordForm } from 'hookfields';
import { ErrorSummary, SubmitButton, TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';

interface Space {
  id: string;
  version: number;
  name: string;
}

const record: Space = { id: 'ops', version: 1, name: 'Operations' };

export function EditSpace({ onSave }: { onSave: (space: Space) => unknown }) {
  const { form } = useRecordForm({
    record,
    // Stands in for a request.
    async save(space: Space) {
      await onSave(space);
      if (space.name === 'Default')
        throw Object.assign(new Error('Refused.'), { fields: { name: 'This name is taken.' } });
      return { ...space, version: space.version + 1 };
    },
    fieldErrors: (error) => error.fields,
  });
  return (
    <Form form={form}>
      <ErrorSummary />
      <TextField
        form={form}
        path="name"
        label="Name"
        helpText='The server refuses "Default".'
        validations={[required()]}
      />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
