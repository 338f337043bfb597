import { translate } from './control';
import type { Field } from './field';
import { toArray } from './plain-data';
import { isBlocking } from './rule';
import type { RuleRunner } from './run-rules';
import type { FieldHook, FieldValidateResponse } from './types/field';

export type FieldMethods = Pick<
  FieldHook,
  'setValue' | 'validate' | 'setErrors' | 'clearErrors' | 'reset' | 'getErrorsMessages'
>;

export const fieldMethods = (field: Field): FieldMethods => ({
  setValue: (next) => field.input(field.format(typeof next === 'function' ? next(field.value) : next)),

  validate(options = {}) {
    const { validationType = 'field', formData, onlyBlocking } = options;
    const value = 'value' in options ? options.value : field.value;
    const isItem = validationType !== 'field';
    let runner: RuleRunner;
    field.store.batch(() => {
      const settings = { formData, onlyBlocking };
      runner = isItem ? field.validateAs(validationType, settings, value) : field.validate(settings, value);
    });
    const answer = (): FieldValidateResponse | Promise<FieldValidateResponse> => {
      if (runner.pending) return runner.pending.then(answer);
      const errors = isItem
        ? (runner.result ?? []).map((error) => translate(field.store, error))
        : field.errors.filter((error) => error.validationType === 'field');
      const refuses = validationType === 'arrayItem' ? errors.length : errors.some(isBlocking);
      return { errors, isValid: !!runner.result && !refuses };
    };
    return answer();
  },

  setErrors: (errors) => field.setErrors(errors),

  clearErrors: (type = 'field') =>
    field.store.batch(() => field.keepErrors((error) => !toArray(type).includes(error.validationType!))),

  reset({ resetValue = true, defaultValue } = {}) {
    field.store.batch(() => field.reset(resetValue, defaultValue));
    return field.value;
  },

  getErrorsMessages: ({ errorCode, validationType = 'field' } = {}) =>
    field.errors
      .filter((error) => (errorCode ? error.code === errorCode : error.validationType === validationType))
      .map((error) => error.message)
      .join(', ') || null,
});
