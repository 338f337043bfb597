import { toArray } from '../data/plain-data';
import { isBlocking, toStored, translate } from '../rules/error';
import type { Runner } from '../rules/runner';
import type { Validity } from '../rules/validity';
import type { FieldHook, FieldValidateResponse } from '../types/field';
import type { ValidationError } from '../types/rule';
import { apply } from '../values/apply';
import type { FieldHandle } from './field-handle';
import type { Store } from './store';

export type FieldMethods = Pick<
  FieldHook,
  'setValue' | 'validate' | 'setErrors' | 'clearErrors' | 'reset' | 'getErrorsMessages'
>;

/** Replaces every error of a control with ones that block until its value changes. */
export function setErrors({ batch }: Store, validity: Validity, errors: readonly ValidationError[]): void {
  const stored = errors.map((error) => toStored(error));
  batch.run(() => validity.report('manual', stored, true));
}

export function fieldMethods(handle: FieldHandle): FieldMethods {
  const { store, field, validity } = handle;
  return {
    setValue: (next) => handle.input(handle.format(typeof next === 'function' ? next(field.value) : next)),

    validate(options = {}) {
      const { validationType = 'field', formData, onlyBlocking } = options;
      const value = 'value' in options ? options.value : field.value;
      const isItem = validationType !== 'field';
      let runner: Runner;
      store.batch.run(() => {
        const settings = { formData, onlyBlocking };
        runner = isItem ? validity.validateAs(validationType, settings, value) : validity.validate(settings, value);
      });
      const answer = (): FieldValidateResponse | Promise<FieldValidateResponse> => {
        if (runner.pending) return runner.pending.then(answer);
        const errors = isItem
          ? (runner.result ?? []).map((error) => translate(error, store.tree.options))
          : validity.errors.filter((error) => error.validationType === 'field');
        const refuses = validationType === 'arrayItem' ? errors.length : errors.some(isBlocking);
        return { errors, isValid: !!runner.result && !refuses };
      };
      return answer();
    },

    setErrors: (errors) => setErrors(store, validity, errors),

    clearErrors: (type = 'field') =>
      store.batch.run(() => validity.keepErrors((error) => !toArray(type).includes(error.validationType!))),

    reset({ resetValue = true, defaultValue } = {}) {
      apply(store.values, { type: 'resetField', field, keepsValue: !resetValue, defaultValue });
      return field.value;
    },

    getErrorsMessages: ({ errorCode, validationType = 'field' } = {}) =>
      validity.errors
        .filter((error) => (errorCode ? error.code === errorCode : error.validationType === validationType))
        .map((error) => error.message)
        .join(', ') || null,
  };
}
