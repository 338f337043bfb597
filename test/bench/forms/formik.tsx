import { FastField, FieldArray, Form, Formik, type FastFieldProps } from 'formik';
import { COLUMNS, input, messageFor, removeButton, type Forms } from './shared';

const draw = ({ field, meta, form }: FastFieldProps) =>
  input(
    field.value,
    (event) => form.setFieldValue(field.name, event.target.value),
    field.onBlur(field.name),
    !!meta.error,
  );

export const forms: Forms = {
  Flat: ({ names, values, onSave }) => (
    <Formik initialValues={values} onSubmit={async (data) => onSave(data)}>
      <Form>
        <div>
          {names.map((name) => (
            <FastField key={name} name={name} validate={messageFor}>
              {draw}
            </FastField>
          ))}
        </div>
      </Form>
    </Formik>
  ),
  Rows: ({ rows }) => (
    <Formik initialValues={{ rows }} onSubmit={() => {}}>
      <FieldArray name="rows">
        {({ remove, form }) => (
          <Form>
            {removeButton(() => remove(0))}
            {form.values.rows.map((_: unknown, index: number) => (
              <div key={index}>
                {COLUMNS.map((column) => (
                  <FastField key={column} name={`rows.${index}.${column}`} validate={messageFor}>
                    {draw}
                  </FastField>
                ))}
              </div>
            ))}
          </Form>
        )}
      </FieldArray>
    </Formik>
  ),
};
