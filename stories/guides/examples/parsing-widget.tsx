import { EuiFieldText, EuiSpacer, type EuiFieldTextProps } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import {
  createWidget,
  FieldRow,
  inputProps,
  mergeProps,
  SubmitButton,
  useTypedText,
  type TextCodec,
  type ViewProps,
  type WithEuiProps,
} from 'hookfields/eui';
import type { ChangeEvent } from 'react';

const asMinutes: TextCodec<number> = {
  parse(text) {
    const [, hours, minutes] = /^(\d{1,3}):([0-5]\d)$/.exec(text.trim()) ?? [];
    if (!hours) return { error: { code: 'ERR_NOT_A_DURATION', message: 'Enter hours and minutes, such as 1:30.' } };
    return { value: Number(hours) * 60 + Number(minutes) };
  },
  format: (value) =>
    typeof value === 'number'
      ? `${Math.floor(value / 60)}:${String(value % 60).padStart(2, '0')}`
      : String(value ?? ''),
};

type DurationProps = WithEuiProps<EuiFieldTextProps>;

function DurationView(props: ViewProps<DurationProps>) {
  const { text, onText, onBlur } = useTypedText(props.field, asMinutes);
  const onChange = (event: ChangeEvent<HTMLInputElement>) => onText(event.target.value);
  return (
    <FieldRow of={props}>
      {(row) => (
        <EuiFieldText {...mergeProps({ ...inputProps(row), value: text, onChange, onBlur }, props.euiFieldProps)} />
      )}
    </FieldRow>
  );
}

const DurationField = createWidget<number | '', DurationProps>('DurationField', DurationView);

export function Maintenance({ onSave }: { onSave: (data: object) => unknown }) {
  const { form } = useForm<{ minutes: number }>({
    defaultValue: { minutes: 45 },
    onSubmit: (data, isValid) => isValid && onSave(data),
  });
  return (
    <Form form={form}>
      <DurationField form={form} path="minutes" label="Length of the window" />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
