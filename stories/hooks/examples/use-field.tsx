import { EuiFieldText, EuiFormRow, EuiSpacer } from '@elastic/eui';
import { Form, getFieldValidityAndErrorMessage, useField, useForm, useFormContext } from 'hookfields';
import { SubmitButton } from 'hookfields/eui';
import { required } from 'hookfields/validators';

interface Search {
  query: string;
}

function QueryInput() {
  const form = useFormContext<Search>();
  const field = useField({ form, path: 'query', config: { validations: [required()] } });
  const { isInvalid, errorMessage } = getFieldValidityAndErrorMessage(field);
  return (
    <EuiFormRow label="Query" isInvalid={isInvalid} error={errorMessage}>
      <EuiFieldText
        isInvalid={isInvalid}
        value={field.value}
        onChange={field.onChange}
        onBlur={field.onBlur}
        inputRef={field.ref}
      />
    </EuiFormRow>
  );
}

export function SearchForm({ onSave }: { onSave: (data: Search) => unknown }) {
  const { form } = useForm<Search>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form}>
      <QueryInput />
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
