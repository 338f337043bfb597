/**
 * In the catalogue, `hookfields` resolves to this file. It is the package, with a `Form` that also shows itself to the
 * inspector, so that the examples hold no story code and can be pasted as they are.
 */
import { Form as PlainForm, type FormProps } from '../../src/react';
import { useInspector } from './inspector';

export * from '../../src/react';

export function Form(props: FormProps) {
  useInspector(props.form);
  return <PlainForm {...props} />;
}
