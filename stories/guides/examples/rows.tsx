import { EuiButtonEmpty, EuiFlexGroup, EuiFormErrorText, EuiFormRow, EuiSpacer } from '@elastic/eui';
import { Form, UseArray, useForm } from 'hookfields';
import { SubmitButton, TextField } from 'hookfields/eui';
import { ipAddress, required } from 'hookfields/validators';

export function NameServers({ onSave }: { onSave: (data: { servers: string[] }) => unknown }) {
  const { form } = useForm<{ servers: string[] }>({
    defaultValue: { servers: ['192.0.2.1', '192.0.2.2'] },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <UseArray form={form} path="servers" validations={[required({ message: 'Add a server.' })]}>
        {({ items, error, addItem, removeItem }) => (
          <>
            {items.map((item, index) => (
              <EuiFlexGroup key={item.id} gutterSize="s" responsive={false} style={{ marginBottom: 8 }}>
                <TextField
                  form={form}
                  path={item.path}
                  label={`Server ${index + 1}`}
                  validations={[required(), ipAddress()]}
                />
                <EuiFormRow hasEmptyLabelSpace>
                  <EuiButtonEmpty onClick={() => removeItem(item.id)}>Remove {index + 1}</EuiButtonEmpty>
                </EuiFormRow>
              </EuiFlexGroup>
            ))}
            {error && <EuiFormErrorText>{error}</EuiFormErrorText>}
            <EuiButtonEmpty flush="left" onClick={addItem}>
              Add server
            </EuiButtonEmpty>
          </>
        )}
      </UseArray>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
