import { useForm, type AnyFieldApi } from '@tanstack/react-form';
import { COLUMNS, input, messageFor, removeButton, type Forms } from './shared';

const validators = { onChange: ({ value }: { value: string }) => messageFor(value) };
const draw = (field: AnyFieldApi) =>
  input(
    field.state.value ?? '',
    (event) => field.handleChange(event.target.value),
    field.handleBlur,
    !field.state.meta.isValid,
  );

export const forms: Forms = {
  Flat({ names, values, onSave }) {
    const form = useForm({ defaultValues: values, onSubmit: ({ value }) => onSave(value) });
    return (
      <form onSubmit={(event) => (event.preventDefault(), form.handleSubmit())}>
        <div>
          {names.map((name) => (
            <form.Field key={name} name={name} validators={validators}>
              {draw}
            </form.Field>
          ))}
        </div>
      </form>
    );
  },
  Rows({ rows }) {
    const form = useForm({ defaultValues: { rows } });
    return (
      <form.Field name="rows" mode="array">
        {(list) => (
          <form>
            {removeButton(() => list.removeValue(0))}
            {list.state.value.map((_, index) => (
              <div key={index}>
                {COLUMNS.map((column) => (
                  <form.Field key={column} name={`rows[${index}].${column}`} validators={validators}>
                    {draw}
                  </form.Field>
                ))}
              </div>
            ))}
          </form>
        )}
      </form.Field>
    );
  },
};
