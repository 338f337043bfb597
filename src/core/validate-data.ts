import { Field } from './field';
import { join } from './membership';
import { joinPath } from './path';
import { isPlainObject } from './plain-data';
import { declare } from './resolve';
import { toStored } from './rule';
import { configAt, fieldsOf } from './schema';
import { Store } from './store';
import { takeData } from './submit';
import type { FormConfig, FormData, FormOptions, FormSchema } from './types/form';
import { validateAll } from './validate';

export interface ValidateDataOptions<Data extends object = FormData, Internal extends object = Data>
  extends
    Pick<FormConfig<Data, Internal>, 'validations' | 'serializer' | 'deserializer'>,
    Pick<FormOptions, 'messages' | 'stripEmptyFields' | 'keepUnknown'> {
  /** What validators get as `customData.value`. */
  validationData?: unknown;
}

export interface ValidateDataResult {
  isValid: boolean;
  /** The first blocking message at each path. The key `''` is the data as a whole. */
  errors: Record<string, string>;
}

const describe = (cause: unknown) => (cause instanceof Error ? cause.message : String(cause));

function addField(store: Store, path: string, validationData: unknown): void {
  const node = declare(store, path);
  const config = { ...configAt(store.config.schema, node, path), defaultValue: undefined };
  const props = { path, config, validationData };
  let field: Field;
  try {
    field = new Field(store, node, props);
  } catch (cause) {
    const error = toStored({
      code: 'ERR_DESERIALIZER_FAILED',
      message: `This value could not be read: ${describe(cause)}`,
      cause,
    });
    field = new Field(store, node, {
      ...props,
      config: { ...config, deserializer: undefined, validations: [() => error] },
    });
  }
  join(field, { props: field.props, onUpdate() {} });
}

/**
 * Applies a form's schema to submitted data, with no React. It fills in no defaults: a missing key is blank.
 *
 * @example
 * const { isValid, errors } = await validateData(schema, request.body);
 * if (!isValid) return response.status(400).json(errors); // In the browser: form.setErrors(errors)
 */
export async function validateData<Data extends object = FormData, Internal extends object = Data>(
  schema: FormSchema<NoInfer<Internal>>,
  data: unknown,
  options: ValidateDataOptions<Data, Internal> = {},
): Promise<ValidateDataResult> {
  if (!isPlainObject(data)) return { isValid: false, errors: { '': 'The data must be an object.' } };
  const store = new Store({ ...options, schema, defaultValue: data, options } as FormConfig);
  for (const keys of fieldsOf(schema)) addField(store, joinPath(...keys), options.validationData);
  const isValid = await validateAll(store, {}, () => !!takeData(store));
  const first = new Map<string, string>();
  for (const { path, message } of store.formErrors.list()) if (!first.has(path)) first.set(path, message);
  return { isValid, errors: Object.fromEntries(first) };
}
