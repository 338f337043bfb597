import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type ValidationFunc } from 'hookfields';
import { ArrayRows, ComboBoxField, ErrorSummary, SubmitButton, TextField, ToggleField } from 'hookfields/eui';
import { eachItem, indexPattern, required } from 'hookfields/validators';

interface Role {
  name: string;
  state: 'present' | 'absent';
  data: { cluster: string[]; indices: { names: string[]; privileges: string[] }[]; metadata?: object };
}

const saved: Role = {
  name: 'log_reader',
  state: 'absent',
  data: {
    cluster: ['monitor'],
    indices: [
      { names: ['legacy-*'], privileges: ['read'] },
      { names: ['logs-*'], privileges: ['read', 'view_index_metadata'] },
    ],
    metadata: { owner: 'platform' },
  },
};

// Stands in for a request.
const roleExists = async (name: unknown) => name === 'superuser' || name === saved.name;

const isFree: ValidationFunc = async ({ value }) => {
  if (value !== saved.name && (await roleExists(value))) return { message: 'This role exists. Choose another name.' };
};

export function RoleEditor({ onSave }: { onSave: (role: Role) => unknown }) {
  const { form } = useForm<Role>({
    defaultValue: saved,
    // The metadata has no field here, and must not be lost.
    options: { keepUnknown: true },
    onSubmit: (role, isValid) => isValid && onSave(role),
  });
  return (
    <Form form={form}>
      <ErrorSummary />
      <TextField
        form={form}
        path="name"
        label="Role name"
        validations={[required(), { validator: isFree, debounce: 300 }]}
      />
      <ComboBoxField
        form={form}
        path="data.cluster"
        label="Cluster privileges"
        options={['all', 'manage', 'manage_ilm', 'manage_security', 'monitor']}
        isFreeEntry={false}
      />
      <ToggleField
        form={form}
        path="state"
        label="The role is in use"
        deserializer={(state) => state !== 'absent'}
        serializer={(isOn) => (isOn ? 'present' : 'absent')}
      />
      <ArrayRows form={form} path="data.indices" label="Index privileges" itemLabel="grant">
        {(item, index) => (
          <>
            <ComboBoxField
              form={form}
              path={`${item.path}.names`}
              label={`Indices ${index + 1}`}
              validations={[required({ message: 'Add an index pattern.' }), eachItem(indexPattern())]}
            />
            <ComboBoxField
              form={form}
              path={`${item.path}.privileges`}
              label={`Privileges ${index + 1}`}
              options={['all', 'create_index', 'delete', 'read', 'view_index_metadata', 'write']}
              isFreeEntry={false}
              validations={[required({ message: 'Choose a privilege.' })]}
            />
          </>
        )}
      </ArrayRows>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
