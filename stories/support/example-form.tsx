import { EuiSpacer } from '@elastic/eui';
import { Form, useForm, type FormHook } from 'hookfields';
import { SubmitButton } from 'hookfields/eui';
import { useEffect, type ReactNode } from 'react';

export interface ExampleFormProps {
  defaultValue?: object;
  onSave: (data: unknown) => void;
  /** Validates once the fields have mounted, to show a state that otherwise takes an edit. */
  isValidated?: boolean;
  children: ReactNode;
  footer?: (form: FormHook) => ReactNode;
}

/** The form that `formSource` writes out. */
export function ExampleForm({ defaultValue, onSave, isValidated, children, footer }: ExampleFormProps) {
  const { form } = useForm({ defaultValue, onSubmit: (data, isValid) => isValid && onSave(data) });
  const { validate } = form;
  useEffect(() => void (isValidated && validate()), [isValidated, validate]);
  return (
    <Form form={form}>
      {children}
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
      {footer?.(form)}
    </Form>
  );
}
