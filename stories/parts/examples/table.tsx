import { Form, useForm } from 'hookfields';
import { ErrorSummary, NumberField, SelectField, SubmitButton, TableRows } from 'hookfields/eui';
import { hostname, port, required } from 'hookfields/validators';

interface Inventory {
  hosts: { name: string; port: number; tier: string }[];
}

const hosts = Array.from({ length: 500 }, (_, i) => ({ name: `es-${i + 1}`, port: 9200, tier: 'hot' }));
hosts[311]!.port = 92000;

export function HostTable({ onSave }: { onSave: (inventory: Inventory) => unknown }) {
  const { form } = useForm<Inventory>({
    defaultValue: { hosts },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <ErrorSummary />
      <TableRows
        form={form}
        path="hosts"
        label="Hosts"
        itemLabel="host"
        pageSize={5}
        columns={[
          { key: 'name', label: 'Name', validations: [required(), hostname()] },
          { key: 'port', label: 'Port', component: NumberField, width: 120, defaultValue: 9200, validations: [port()] },
          { key: 'tier', label: 'Tier', component: SelectField, options: ['hot', 'warm', 'cold'] },
        ]}
      />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
