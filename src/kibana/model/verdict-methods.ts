import {
  toArray,
  type Control,
  type FieldHook,
  type FieldValidateResponse,
  type Runner,
  type Store,
} from '../../core/internal';
import type { ValidationConfig } from '../types';
import { messagesOf, unwrapError } from './errors';

type VerdictMethods = Pick<FieldHook, 'validate' | 'setErrors' | 'clearErrors' | 'getErrorsMessages'>;

const isMarkedAsync = ({ config }: Control) => config.validations?.some((rule) => (rule as ValidationConfig).isAsync);

/** To whoever has asked for a validation, a warning is a failure too. */
function responseOf(runner: Runner): FieldValidateResponse | Promise<FieldValidateResponse> {
  if (runner.pending) return runner.pending.then(() => responseOf(runner));
  return { isValid: runner.result?.length === 0, errors: (runner.result ?? []).map(unwrapError) };
}

/** The methods of a public `field` that deal with its errors. A list has them too. */
export function verdictMethods({ batch, validation }: Store, control: Control): VerdictMethods {
  const validity = validation.validities.of(control);
  return {
    validate({ value = control.value, validationType = 'field', formData, onlyBlocking } = {}) {
      const options = { formData, onlyBlocking, validationType };
      let runner!: Runner;
      batch.run(() => {
        runner =
          validationType === 'field'
            ? validity.validate(options, value)
            : validity.validateAs(validationType, options, value);
      });
      return isMarkedAsync(control) ? Promise.resolve(responseOf(runner)) : responseOf(runner);
    },

    setErrors(errors) {
      const stored = errors.map((error) => ({
        validationType: 'field',
        __isBlocking__: true,
        ...error,
        message: error.message,
      }));
      batch.run(() => validity.report('manual', stored, true));
    },

    clearErrors: (type = 'field') =>
      batch.run(() => validity.keepErrors((error) => !toArray(type).includes(error.validationType!))),

    getErrorsMessages: (options) => messagesOf(validity.errors, options),
  };
}
