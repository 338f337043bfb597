import { headlessHost } from './host';
import { isPlainObject } from './plain-data';
import { Binder } from './schema/binder';
import { Store } from './store';
import { takeData } from './submit';
import type { FormConfig, FormData, FormOptions } from './types/form';
import type { SchemaEntry } from './types/schema';
import { validateAll } from './validate';

export interface ValidateDataOptions<Data extends object = FormData, Internal extends object = Data>
  extends
    Pick<FormConfig<Data, Internal>, 'validations' | 'serializer' | 'deserializer'>,
    Pick<FormOptions, 'messages' | 'stripEmptyFields' | 'keepUnknown' | 'preserveInput' | 'isExpression'> {
  /** What validators get as `customData.value`. */
  validationData?: unknown;
}

export interface ValidateDataResult {
  isValid: boolean;
  /** The first blocking message at each path. The key `''` is the data as a whole. */
  errors: Record<string, string>;
}

/**
 * Applies a form's schema to submitted data, with no React. It fills in no defaults: a missing key is blank.
 *
 * @example
 * const { isValid, errors } = await validateData(schema, request.body);
 * if (!isValid) return response.status(400).json(errors); // In the browser: form.setErrors(errors)
 */
export async function validateData<Data extends object = FormData, Internal extends object = Data>(
  schema: NonNullable<FormConfig<Data, Internal>['schema']>,
  data: unknown,
  options: ValidateDataOptions<Data, Internal> = {},
): Promise<ValidateDataResult> {
  if (!isPlainObject(data)) return { isValid: false, errors: { '': 'The data must be an object.' } };
  const store = new Store({ ...options, defaultValue: data, options } as FormConfig, headlessHost);
  new Binder(store, store.root, { hasDefaults: false, validationData: options.validationData }).start(
    schema as SchemaEntry,
  );
  const isValid = await validateAll(store, {}, () => !!takeData(store));
  const first = new Map<string, string>();
  for (const { path, message } of store.formErrors.list()) if (!first.has(path)) first.set(path, message);
  return { isValid, errors: Object.fromEntries(first) };
}
