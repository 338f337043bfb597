export { getFieldError } from './field-error';
export { fillIn } from './fill-in';
export { submitForm } from './submit-form';
