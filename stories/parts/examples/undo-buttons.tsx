import { EuiFlexGroup, EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { NumberField, SubmitButton, TableRows, TextField, UndoButtons } from 'hookfields/eui';

interface Cluster {
  hosts: { name: string; port: number }[];
}

const hosts = [
  { name: 'es-1', port: 9200 },
  { name: 'es-2', port: 9201 },
];

export function ClusterForm({ onSave }: { onSave: (data: Cluster) => unknown }) {
  const { form } = useForm<Cluster>({ defaultValue: { hosts }, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <TableRows
        form={form}
        path="hosts"
        label="Hosts"
        itemLabel="host"
        columns={[
          { key: 'name', label: 'Name', component: TextField },
          { key: 'port', label: 'Port', component: NumberField },
        ]}
      />
      <EuiSpacer />
      <EuiFlexGroup gutterSize="m" alignItems="center" responsive={false}>
        <SubmitButton>Save</SubmitButton>
        <UndoButtons />
      </EuiFlexGroup>
    </Form>
  );
}
