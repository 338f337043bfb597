import { createFormRow } from './create-form-row';
import { Field } from './field';

const made = createFormRow(Field);

/** A title and a description beside a field, whose widget is picked by its `type`; or beside any children. */
export const FormRow = made.FormRow;

/**
 * Makes a `FormRow` with some of its props already set.
 *
 * @example
 * <UseField path="name" component={getFormRow({ title: 'Name' })} />
 */
export const getFormRow = made.getFormRow;
