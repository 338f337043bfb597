import arrayMutators from 'final-form-arrays';
import { Field, Form, type FieldRenderProps } from 'react-final-form';
import { FieldArray } from 'react-final-form-arrays';
import { COLUMNS, input, messageFor, removeButton, type Forms } from './shared';

const NOTHING = {};
const settings = { validate: messageFor, validateFields: [], subscription: { value: true, error: true } };
const draw = ({ input: field, meta }: FieldRenderProps<string>) =>
  input(field.value, field.onChange, field.onBlur, !!meta.error);

export const forms: Forms = {
  Flat: ({ names, values, onSave }) => (
    <Form initialValues={values} onSubmit={(data) => onSave(data)} subscription={NOTHING}>
      {({ handleSubmit }) => (
        <form onSubmit={handleSubmit}>
          <div>
            {names.map((name) => (
              <Field key={name} name={name} {...settings} render={draw} />
            ))}
          </div>
        </form>
      )}
    </Form>
  ),
  Rows: ({ rows }) => (
    <Form initialValues={{ rows }} onSubmit={() => {}} mutators={{ ...arrayMutators }} subscription={NOTHING}>
      {() => (
        <FieldArray name="rows" subscription={{ length: true }}>
          {({ fields }) => (
            <form>
              {removeButton(() => fields.remove(0))}
              {fields.map((name) => (
                <div key={name}>
                  {COLUMNS.map((column) => (
                    <Field key={column} name={`${name}.${column}`} {...settings} render={draw} />
                  ))}
                </div>
              ))}
            </form>
          )}
        </FieldArray>
      )}
    </Form>
  ),
};
