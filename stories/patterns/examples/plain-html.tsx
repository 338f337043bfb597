import { Form, getFieldValidityAndErrorMessage, useForm, UseField } from 'hookfields';
import { email, required } from 'hookfields/validators';

interface Subscription {
  name?: string;
  email: string;
  isWeekly: boolean;
}

export function Newsletter({ onSave }: { onSave: (data: Subscription) => unknown }) {
  const { form } = useForm<Subscription>({ onSubmit: (data, isValid) => isValid && onSave(data) });
  return (
    <Form form={form} style={{ display: 'grid', gap: 12, justifyItems: 'start' }}>
      <label>
        Name <UseField form={form} path="name" />
      </label>
      <UseField form={form} path="email" config={{ validations: [required(), email()] }}>
        {(field) => {
          const { isInvalid, errorMessage } = getFieldValidityAndErrorMessage(field);
          const { value, onChange, onBlur, ref } = field;
          return (
            <div>
              <label>
                Email <input {...{ value, onChange, onBlur, ref }} aria-invalid={isInvalid} aria-describedby="why" />
              </label>
              <p id="why">{errorMessage}</p>
            </div>
          );
        }}
      </UseField>
      <label>
        <UseField form={form} path="isWeekly" type="checkbox" defaultValue={false} /> Weekly
      </label>
      <button type="submit">Save</button>
    </Form>
  );
}
