import { Controller, useFieldArray, useForm, type ControllerProps } from 'react-hook-form';
import { COLUMNS, input, removeButton, type Forms } from './shared';

const rules = { required: 'Enter a value.' };
const draw: ControllerProps['render'] = ({ field, fieldState }) =>
  input(field.value, field.onChange, field.onBlur, fieldState.invalid, field.ref);

export const forms: Forms = {
  Flat({ names, values, onSave }) {
    const { control, handleSubmit } = useForm({ defaultValues: values, mode: 'onChange' });
    return (
      <form onSubmit={handleSubmit(onSave)}>
        <div>
          {names.map((name) => (
            <Controller key={name} control={control} name={name} rules={rules} render={draw} />
          ))}
        </div>
      </form>
    );
  },
  Rows({ rows }) {
    const { control } = useForm({ defaultValues: { rows }, mode: 'onChange' });
    const { fields, remove } = useFieldArray({ control, name: 'rows' });
    return (
      <form>
        {removeButton(() => remove(0))}
        {fields.map(({ id }, index) => (
          <div key={id}>
            {COLUMNS.map((column) => (
              <Controller key={column} control={control} name={`rows.${index}.${column}`} rules={rules} render={draw} />
            ))}
          </div>
        ))}
      </form>
    );
  },
};
