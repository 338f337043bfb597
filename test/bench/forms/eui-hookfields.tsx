import { EuiProvider } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { TextField } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import type { Forms } from './shared';

export const forms: Forms = {
  Flat({ names, values }) {
    const { form } = useForm({ defaultValue: values });
    return (
      <EuiProvider>
        <Form form={form}>
          <div>
            {names.map((name) => (
              <TextField key={name} path={name} label={name} validations={[required()]} />
            ))}
          </div>
        </Form>
      </EuiProvider>
    );
  },
};
