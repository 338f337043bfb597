import { internalOf } from '../data/link';
import { isRecord, toArray } from '../data/plain-data';
import { headlessHost } from '../form/host';
import { Store } from '../form/store';
import { deserializerFailed } from '../rules/error';
import { checkedOutput } from '../submit/checked-output';
import type { FormConfig, FormData, FormOptions } from '../types/form';
import type { SchemaEntry } from '../types/schema';
import { serializeForm } from '../values/output';
import { Binder, TooManyControls } from './binder';
import { findExcess, tooManyValues, type DataLimits } from './limits';

export interface ValidateDataOptions<Data extends object = FormData, Internal extends object = Data>
  extends
    Pick<FormConfig<Data, Internal>, 'validations' | 'serializer' | 'deserializer'>,
    Pick<FormOptions, 'messages' | 'stripEmptyFields' | 'keepUnknown' | 'preserveInput' | 'isExpression'> {
  /** What validators get as `customData.value`. */
  validationData?: unknown;
  /** Replaces any of the limits on depth, values and errors. */
  limits?: DataLimits;
}

/** The verdict of `validateData`. */
export interface ValidateDataResult {
  /** The form would have submitted this data. */
  isValid: boolean;
  /** The first blocking message at each path. The key `''` is the data as a whole. */
  errors: Record<string, string>;
}

const refusal = (message: string): ValidateDataResult => ({ isValid: false, errors: { '': message } });

async function judge(
  schema: SchemaEntry,
  data: object,
  options: ValidateDataOptions,
  limits: Required<DataLimits>,
): Promise<ValidateDataResult> {
  // A generated schema brings its whole-data rule and its options, without which it would let too much through.
  const behind = internalOf<FormConfig>(schema);
  const validations = [...toArray(behind?.validations), ...toArray(options.validations)];
  const config = { ...options, validations, defaultValue: data, options: { ...behind?.options, ...options } };
  const store = new Store(config, headlessHost, true);
  const { tree, values, validation, status } = store;
  const settings = { hasDefaults: false, validationData: options.validationData, maxControls: limits.values };
  new Binder(store, tree.root, settings).start(schema);
  const output = await validation.validate({}, () => checkedOutput(values, validation));
  // Data that the form's serializer cannot convert is refused too.
  if (output) serializeForm(tree, output);
  const first = new Map<string, string>();
  for (const { path, message } of status.errors.get()) {
    if (first.size < limits.errors && !first.has(path)) first.set(path, message);
  }
  return { isValid: !!output, errors: Object.fromEntries(first) };
}

/**
 * Applies a form's schema to submitted data, with no React. It fills in no defaults: a missing key is blank.
 * Whatever the data is, it resolves to a verdict.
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
  const { depth = 64, values = 100_000, errors = 1000 } = options.limits ?? {};
  const limits = { depth, values, errors };
  if (!isRecord(data)) return refusal('The data must be an object.');
  const excess = findExcess(data, limits);
  if (excess) return refusal(excess);
  try {
    return await judge(schema as SchemaEntry, data, options as ValidateDataOptions, limits);
  } catch (cause) {
    // A converter, or a function in the schema, has met data that it was not written for.
    return refusal(cause instanceof TooManyControls ? tooManyValues(values) : deserializerFailed(cause).message);
  }
}
