// A comment that starts with "error:" gives the words with which the compiler must refuse the next line.
import * as own from 'hookfields';
import {
  useForm,
  useFormData,
  type FieldConfig,
  type FieldHook,
  type ValidationCancelablePromise,
  type ValidationConfig,
  type ValidationFunc,
  type ValidationResponsePromise,
} from 'hookfields/kibana';
import { required } from 'hookfields/validators';
import { expectTypeOf } from 'vitest';

interface Saved {
  hosts: string;
}
interface Edited {
  hostList: string[];
}

export function useHosts() {
  const { form } = useForm<Saved>();
  const [data] = useFormData<Edited>({ form });
  expectTypeOf(data.hostList).toEqualTypeOf<string[]>();
  form.__validateFields(['hosts']);
  // error: '__addField' does not exist
  return form.__addField;
}

export const refuse = (): ReturnType<ValidationConfig['validator']> => ({ message: 'No' });

const answer: ValidationResponsePromise = Promise.resolve({ message: 'Taken' });
export const cancelable: ValidationCancelablePromise = Object.assign(answer, { cancel() {} });

export const shards: FieldConfig<number> = { defaultValue: 1, serializer: Number, deserializer: String };

// A form moves between the entries a piece at a time, so these must hold. They are why a hand-made field or argument
// needs every member.
export const asKibanaForm = (form: own.FormHook): ReturnType<typeof useForm<own.FormData>>['form'] => form;
export const asOwnField = (field: FieldHook<string>): own.FieldHook<string> => field;
export const asOwnRule = (...args: Parameters<ValidationFunc>) => required()(...args);

// And these are why a line that Kibana's types refuse may compile here.
export const readsAnyPath: ValidationFunc<Saved> = ({ formData }) => void formData['proxy.port'];
export const useWiderSchema = () => useForm<Saved>({ schema: { hosts: {}, 'proxy.port': {} } });
