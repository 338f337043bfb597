import { clone } from '../data/clone';
import { toPlain } from '../data/plain-data';
import { configAt } from '../tree/config';
import { declare, resolve } from '../tree/resolve';
import { baselineAt } from '../tree/start';
import { warn } from '../tree/warnings';
import type { FormHook, SubmitEvent } from '../types/form';
import { apply } from '../values/apply';
import { getChanges } from '../values/changes';
import { flatView } from '../values/flat-view';
import { getFormData } from '../values/output';
import { format, isNews } from '../values/write';
import { setErrors } from './field-methods';
import type { StatusKey } from './status';
import type { Store } from './store';
import { subscribe } from './subscribe';

/** The methods of `form`. They are made once, so they never change identity. */
export function formMethods(store: Store): Omit<FormHook, StatusKey | 'id' | 'getErrors'> {
  const { tree, values, validation, submitter, batch } = store;
  const { root } = tree;
  const submit = (event?: SubmitEvent) => {
    event?.preventDefault?.();
    return submitter.submit(Number(event?.detail) > 1);
  };
  const validate = async () => validation.validate({ keepsVerdict: true }, () => validation.isValid === true);
  const fields = flatView(root, ({ field }) => (field?.isLive ? store.hookOf(field) : undefined));

  return {
    submit,
    onSubmit: submit,
    validate,
    async validateFields(paths, onlyBlocking) {
      const nodes = paths.map((path) => resolve(root, path));
      const conclude = () => ({ areFieldsValid: validation.arePartsValid(nodes), isFormValid: validation.isValid });
      return validation.validate({ onlyBlocking, keepsVerdict: true }, conclude, nodes);
    },
    getFormData: () => getFormData(tree),
    getFields: () => fields,
    getFieldDefaultValue(path: string) {
      const node = resolve(root, path);
      const given = node.field ? node.field.defaultValue : baselineAt(node);
      return clone(given === undefined ? configAt(tree.drawnSchema, node, path)?.defaultValue : given) as never;
    },
    setFieldValue(path: string, given: unknown) {
      const node = declare(root, path);
      const { field } = node;
      // Copying refuses cyclic data here, where the caller can be told.
      const value = clone(given, node);
      if (!field) return apply(values, { type: 'write', node, value, isInternal: true });
      const formatted = format(field, value);
      if (isNews(field, formatted)) apply(values, { type: 'set', field, value: formatted });
    },
    setFieldErrors(path: string, errors) {
      const { field, list } = resolve(root, path);
      const control = field ?? list;
      if (control) setErrors(store, validation.validities.of(control), errors);
      else if (process.env.NODE_ENV !== 'production') {
        warn(tree, `setFieldErrors found no field at "${path}". form.setErrors can put a message on the form.`);
      }
    },
    updateFieldValues(partial, { runDeserializer = true } = {}) {
      if (!partial || !Object.keys(toPlain(partial)).length) return;
      const value = runDeserializer ? tree.intake(partial) : clone(toPlain(partial));
      apply(values, { type: 'write', node: root, value, isInternal: !runDeserializer });
    },
    reset: ({ resetValues = true, defaultValue } = {}) =>
      batch.run(() => {
        const keeps = resetValues ? 'nothing' : 'all';
        if (defaultValue) apply(values, { type: 'baseline', data: tree.intake(defaultValue), keeps, isReset: true });
        apply(values, { type: 'reset', keepsValues: !resetValues || !!defaultValue });
      }),
    setDefaults(next, { keepEdits = true } = {}) {
      const data = tree.intake(next);
      if (keepEdits) submitter.saves.takeBaseline(data);
      else apply(values, { type: 'baseline', data, keeps: 'nothing' });
    },
    setErrors: (messages) => submitter.refuse(messages),
    getChanges: () => getChanges(values),
    subscribe: (handler) => subscribe(store, handler, validate),
  };
}
