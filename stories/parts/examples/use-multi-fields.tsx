import { EuiDualRange, EuiFormRow, EuiSpacer } from '@elastic/eui';
import { Form, useForm, UseMultiFields } from 'hookfields';
import { SubmitButton } from 'hookfields/eui';

interface Scaling {
  minNodes: number;
  maxNodes: number;
}

export function ScalingForm({ onSave }: { onSave: (data: Scaling) => unknown }) {
  const { form } = useForm<Scaling>({
    defaultValue: { minNodes: 2, maxNodes: 6 },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <UseMultiFields<{ low: number; high: number }> fields={{ low: { path: 'minNodes' }, high: { path: 'maxNodes' } }}>
        {({ low, high }) => (
          <EuiFormRow label="Nodes" labelType="legend">
            <EuiDualRange
              aria-label="Nodes"
              min={1}
              max={10}
              showInput
              minInputProps={{ 'aria-label': 'Fewest' }}
              maxInputProps={{ 'aria-label': 'Most' }}
              value={[low.value, high.value]}
              onChange={([from, to]) => {
                low.setValue(Number(from));
                high.setValue(Number(to));
              }}
            />
          </EuiFormRow>
        )}
      </UseMultiFields>
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
