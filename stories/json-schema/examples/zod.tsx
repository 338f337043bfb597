import { EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ErrorSummary, SchemaFields, SubmitButton } from 'hookfields/eui';
import { fromJsonSchema } from 'hookfields/json-schema';
import { z } from 'zod';

const schema = z
  .object({
    index: z.string().min(1, 'Name an index.').describe('Where the documents go.'),
    minShards: z.int().min(1),
    maxShards: z.int().min(1).default(8),
  })
  .refine(({ minShards, maxShards }) => minShards <= maxShards, {
    path: ['minShards'],
    message: 'Keep this at or under the maximum.',
  });

export function ScalingForm({ onSave }: { onSave: (data: z.output<typeof schema>) => unknown }) {
  const { form } = useForm({ ...fromJsonSchema(schema), onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <ErrorSummary />
      <SchemaFields />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
