import { apply, type FormHook, type Store } from '../../core/internal';
import { intake, wholeDefaultAt } from './defaults';
import { fieldsOf } from './fields';
import { listKey, nodeAt } from './paths';
import { subscribe } from './subscribe';
import { replaceDefault, updateValues } from './update-values';
import type { KibanaValidation } from './validation';

/** The methods of `form` that Kibana has its own ways with. */
export function formMethods(store: Store): Partial<FormHook> & { __validateFields: FormHook['validateFields'] } {
  const { tree, values, batch } = store;
  const validation = store.validation as KibanaValidation;
  const fields = fieldsOf(store);
  const fieldAt = (path: string) => (path in fields ? fields[path] : undefined);
  const isValid = () => validation.isValid;

  function validateFields(paths: readonly string[], onlyBlocking?: boolean): ReturnType<FormHook['validateFields']> {
    const nodes = paths.flatMap((path) => nodeAt(tree.root, path) ?? []);
    const conclude = () => ({ areFieldsValid: validation.arePartsValid(nodes), isFormValid: isValid() });
    return validation.validate({ onlyBlocking, keepsVerdict: true }, conclude, nodes);
  }

  return {
    getFields: () => fields,

    getErrors: () =>
      isValid() ? [] : [...validation.ownErrors.map(({ message }) => message), ...validation.validities.messages.get()],

    getFieldDefaultValue(path: string) {
      const node = nodeAt(tree.root, path);
      return (node && wholeDefaultAt(node, path)) as never;
    },

    setFieldValue: (path: string, value: unknown) => fieldAt(path)?.setValue(value),

    setFieldErrors: (path: string, errors) => (fieldAt(path) ?? fieldAt(listKey(path)))?.setErrors(errors),

    validateFields,
    __validateFields: validateFields,

    updateFieldValues(partial, { runDeserializer = true } = {}) {
      if (typeof partial !== 'object') return;
      const data = intake(partial, runDeserializer ? tree.config.deserializer : undefined);
      if (data) updateValues(store, data);
    },

    reset: ({ resetValues = true, defaultValue } = {}) =>
      batch.run(() => {
        const data = intake(defaultValue, tree.config.deserializer);
        if (defaultValue && resetValues) apply(values, { type: 'baseline', data, keeps: 'nothing', isReset: true });
        else if (defaultValue) replaceDefault(store, data);
        apply(values, { type: 'reset', keepsValues: !resetValues || !!defaultValue });
        store.submitter.isSubmitting.set(false);
      }),

    subscribe: (handler) => subscribe(store, handler),
  };
}
