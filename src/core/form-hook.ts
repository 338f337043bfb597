import { reset, setDefaults } from './baseline';
import { getChanges } from './changes';
import { warn } from './development';
import { flatView } from './flat-view';
import { fromMessages } from './form-errors';
import { getFormData, readValue } from './output';
import { clone } from './plain-data';
import { declare, resolve } from './resolve';
import { configAt } from './schema/lookup';
import { baseOf } from './sources';
import type { StatusKey } from './status';
import type { Store } from './store';
import { Submitter } from './submit';
import type { FormData, FormHook, SubmitEvent } from './types/form';
import { validateAll } from './validate';
import { setValue, write } from './write';

/** The methods of `form`. They are made once, so they never change identity. */
export function formMethods(store: Store): Omit<FormHook, StatusKey | 'id' | 'getErrors'> {
  const { root } = store;
  const submitter = new Submitter(store);
  const submit = (event?: SubmitEvent) => {
    event?.preventDefault?.();
    return submitter.submit(Number(event?.detail) > 1);
  };
  const validate = async () => validateAll(store, { keepsVerdict: true }, () => store.isValid === true);
  const fields = flatView(root, ({ field }) => (field?.isLive ? field.hook() : undefined));

  return {
    submit,
    onSubmit: submit,
    validate,
    async validateFields(paths, onlyBlocking) {
      const select = () => [...new Set(paths.flatMap((path) => store.controlsUnder(resolve(root, path))))];
      const conclude = () => ({ areFieldsValid: select().every(({ isValid }) => isValid), isFormValid: store.isValid });
      return validateAll(store, { onlyBlocking, keepsVerdict: true }, conclude, select);
    },
    getFormData: () => getFormData(store),
    getFields: () => fields,
    getFieldDefaultValue(path: string) {
      const node = resolve(root, path);
      const given = node.field ? node.field.given : baseOf(node, store.base);
      return clone(
        given === undefined ? configAt(store.drawnSchema, node, path, store.base)?.defaultValue : given,
      ) as never;
    },
    setFieldValue: (path: string, value: unknown) => setValue(store, declare(store, path), value),
    setFieldErrors(path: string, errors) {
      const { field, list } = resolve(root, path);
      const control = field ?? list;
      if (process.env.NODE_ENV !== 'production' && !control) {
        warn(store, `setFieldErrors found no field at "${path}". form.setErrors can put a message on the form.`);
      }
      control?.setErrors(errors);
    },
    updateFieldValues(partial, { runDeserializer = true } = {}) {
      if (!partial || !Object.keys(partial).length) return;
      write(store, root, runDeserializer ? store.intake(partial) : partial, !runDeserializer);
    },
    reset: ({ resetValues = true, defaultValue } = {}) => reset(store, resetValues, defaultValue),
    setDefaults: (next, { keepEdits = true } = {}) => setDefaults(store, next, keepEdits),
    setErrors(messages) {
      const errors = fromMessages(messages);
      store.batch(() => {
        store.hasFailed ||= errors.length > 0;
        // During a submit, that counts the failure when it ends.
        if (errors.length && !store.isSubmitting) store.failures++;
        store.formErrors.place('server', errors);
      });
    },
    getChanges: () => getChanges(store),
    subscribe(handler) {
      let seen: unknown[] = [];
      const subscriber = () => {
        const { changes, isValid } = store;
        if (seen[0] === changes && seen[1] === isValid) return;
        seen = [changes, isValid];
        const internal = (readValue(store, root) ?? {}) as FormData;
        handler({ data: { internal, format: () => getFormData(store) }, isValid, validate });
      };
      store.subscribers.add(subscriber);
      subscriber();
      return { unsubscribe: () => void store.subscribers.delete(subscriber) };
    },
  };
}
