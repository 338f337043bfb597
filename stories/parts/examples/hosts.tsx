import { Form, useForm } from 'hookfields';
import { ArrayRows, NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { hostname, port, required, uniqueInRows } from 'hookfields/validators';

interface Cluster {
  hosts: { name: string; port: number }[];
}

export function Hosts({ onSave }: { onSave: (cluster: Cluster) => unknown }) {
  const { form } = useForm<Cluster>({
    defaultValue: {
      hosts: [
        { name: 'es-1', port: 9200 },
        { name: 'es-2', port: 9201 },
      ],
    },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <ArrayRows form={form} path="hosts" label="Hosts" itemLabel="host" max={3} emptyText="No hosts yet.">
        {(item, index) => (
          <>
            <TextField
              form={form}
              path={`${item.path}.name`}
              label={`Name ${index + 1}`}
              validations={[required(), hostname(), uniqueInRows()]}
            />
            <NumberField
              form={form}
              path={`${item.path}.port`}
              label={`Port ${index + 1}`}
              config={{ defaultValue: 9200, validations: [required(), port()] }}
            />
          </>
        )}
      </ArrayRows>
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
