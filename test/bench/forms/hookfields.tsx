import { Form, UseArray, UseField, useForm, type FieldHook } from 'hookfields';
import { required } from 'hookfields/validators';
import { COLUMNS, input, removeButton, type Forms } from './shared';

export const config = { validations: [required()] };
export const draw = (field: FieldHook<string>) =>
  input(field.value, field.onChange, field.onBlur, !field.isValid, field.ref);

export const forms: Forms = {
  Flat({ names, values, onSave }) {
    const { form } = useForm({ defaultValue: values, onSubmit: (data, isValid) => isValid && onSave(data) });
    return (
      <Form form={form}>
        <div>
          {names.map((name) => (
            <UseField key={name} path={name} config={config}>
              {draw}
            </UseField>
          ))}
        </div>
      </Form>
    );
  },
  Rows({ rows }) {
    const { form } = useForm({ defaultValue: { rows } });
    return (
      <Form form={form}>
        <UseArray path="rows">
          {({ items, removeItem }) => (
            <>
              {removeButton(() => removeItem(items[0]!.id))}
              {items.map(({ id, path }) => (
                <div key={id}>
                  {COLUMNS.map((column) => (
                    <UseField key={column} path={`${path}.${column}`} config={config}>
                      {draw}
                    </UseField>
                  ))}
                </div>
              ))}
            </>
          )}
        </UseArray>
      </Form>
    );
  },
};
