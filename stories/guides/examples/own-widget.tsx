import { EuiButtonEmpty, EuiSpacer } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { createWidget, FieldRow, SubmitButton, type ViewProps } from 'hookfields/eui';
import { min } from 'hookfields/validators';

interface StarsProps {
  most?: number;
}

function StarsView(props: ViewProps<StarsProps>) {
  const { field, most = 5 } = props;
  return (
    <FieldRow of={props} naming="group" describesRequired needsSpinner>
      {({ disabled, readOnly, compressed }) =>
        Array.from({ length: most }, (_, index) => index + 1).map((stars) => (
          <EuiButtonEmpty
            key={stars}
            size={compressed ? 'xs' : 'm'}
            iconType={stars <= Number(field.value) ? 'starFill' : 'star'}
            aria-pressed={stars === field.value}
            isDisabled={disabled}
            onClick={readOnly ? undefined : () => field.setValue(stars)}
          >
            {stars}
          </EuiButtonEmpty>
        ))
      }
    </FieldRow>
  );
}

const StarsField = createWidget<number, StarsProps>('StarsField', StarsView, () => 0);

export function Review({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm<{ stars: number }>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <StarsField
        form={form}
        path="stars"
        label="Rating"
        most={3}
        validations={[min(1, { message: 'Give a rating.' })]}
      />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
