import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ErrorSummary, NumberField, SubmitButton, TextField } from 'hookfields/eui';
import { z } from 'zod';

const limits = z
  .object({ owner: z.string(), low: z.number('Enter a number.'), high: z.number('Enter a number.') })
  .refine(({ low, high }) => low < high, { path: ['high'], message: 'Enter more than the low mark.' });

type Limits = z.infer<typeof limits>;

export function Watermarks({ onSave }: { onSave: (data: Limits) => unknown }) {
  const { form } = useForm<Limits>({ validations: limits, onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <ErrorSummary />
      <TextField form={form} path="owner" label="Owner" validations={[z.email('Enter an email address.')]} />
      <NumberField form={form} path="low" label="Low mark" />
      <NumberField form={form} path="high" label="High mark" />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
