import { EuiButtonEmpty, EuiFormRow, EuiSpacer } from '@elastic/eui';
import { Form, getFieldValidityAndErrorMessage, useForm, UseField, type FieldHook } from 'hookfields';
import { SubmitButton } from 'hookfields/eui';
import { min } from 'hookfields/validators';

function StarsField({ field }: { field: FieldHook<number> }) {
  const { isInvalid, errorMessage } = getFieldValidityAndErrorMessage(field);
  return (
    <EuiFormRow label={field.label} labelType="legend" isInvalid={isInvalid} error={errorMessage}>
      <div ref={field.ref} onBlur={field.onBlur}>
        {[1, 2, 3].map((stars) => (
          <EuiButtonEmpty
            key={stars}
            iconType={stars <= field.value ? 'starFill' : 'star'}
            aria-pressed={stars === field.value}
            onClick={() => field.setValue(stars)}
          >
            {stars}
          </EuiButtonEmpty>
        ))}
      </div>
    </EuiFormRow>
  );
}

export function Review({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm<{ stars: number }>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <UseField
        form={form}
        path="stars"
        component={StarsField}
        config={{ label: 'Rating', defaultValue: 0, validations: [min(1, { message: 'Give a rating.' })] }}
      />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
