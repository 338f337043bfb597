import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { INTERNAL, isEqual, type FormConfig, type FormData } from '../core/internal';
import { rootEntry } from './entries/root';
import { startOfRecord } from './entries/start';
import type { Ui } from './entries/ui';
import { readSchema } from './reading/read';
import type { Schema } from './reading/schema';
import { toJsonSchema } from './reading/standard';
import { ruleFor, standardRuleFor } from './verdict/rule';

export interface JsonSchemaOptions {
  /** Overrides by path: the order of keys, a widget, a label, and any field config. `*` or `[]` is any key or row. */
  ui?: Ui;
  /** The documents that a `$ref` may lead to, by their address. Nothing is ever fetched. */
  refs?: Readonly<Record<string, unknown>>;
}

/** What `useForm` needs for a schema. To add options of your own, spread `options` first. */
export type JsonSchemaConfig<Data extends object = FormData> = FormConfig<Data> &
  Required<Pick<FormConfig<Data>, 'schema' | 'validations' | 'options'>>;

/** The data of a schema: what a schema library infers, else `Fallback`. */
export type DataOf<Schema, Fallback extends object = FormData> =
  Schema extends StandardSchemaV1<unknown, infer Output> ? (Output extends object ? Output : Fallback) : Fallback;

/** Some libraries refuse to describe the output of a schema that has a transform. */
function outputOf(given: unknown, refs: JsonSchemaOptions['refs']): Schema[] {
  try {
    return [readSchema(toJsonSchema(given as StandardJSONSchemaV1, 'output'), refs)];
  } catch {
    return [];
  }
}

function translate(given: object | boolean, { ui, refs }: JsonSchemaOptions): JsonSchemaConfig {
  const isStandard = Object(given) === given && '~standard' in (given as object);
  const hasOwnVerdict = isStandard && !!(given as StandardSchemaV1)['~standard'].validate;
  const schema = readSchema(isStandard ? toJsonSchema(given as StandardJSONSchemaV1, 'input') : given, refs);
  const start = startOfRecord([schema]);
  const config: JsonSchemaConfig = {
    schema: rootEntry(schema, ui, !hasOwnVerdict),
    validations: hasOwnVerdict
      ? standardRuleFor(given as StandardSchemaV1, { input: [schema], output: outputOf(given, refs) })
      : ruleFor(schema),
    defaultValue: typeof start === 'object' ? start : undefined,
    options: { preserveInput: true, stripEmptyFields: false, submitsParsed: hasOwnVerdict },
  };
  Object.assign(config.schema, { [INTERNAL]: config });
  return config;
}

const last = /* @__PURE__ */ new WeakMap<object, { options: JsonSchemaOptions; config: JsonSchemaConfig }>();

/**
 * Turns a JSON Schema, or a Zod 4 schema or any other with Standard JSON Schema, into a config for `useForm`, which
 * `SchemaFields` then draws. It throws an error that names the place if the schema is broken. The same schema object
 * with equal options gives the same config, so it can be called in a render.
 *
 * @example
 * const { form } = useForm({ ...fromJsonSchema(schema), defaultValue, onSubmit });
 * return <Form form={form}><SchemaFields /></Form>;
 */
export function fromJsonSchema<Schema extends StandardSchemaV1>(
  schema: Schema,
  options?: JsonSchemaOptions,
): JsonSchemaConfig<DataOf<Schema>>;
export function fromJsonSchema<Data extends object = FormData>(
  schema: object | boolean,
  options?: JsonSchemaOptions,
): JsonSchemaConfig<Data>;
export function fromJsonSchema(schema: object | boolean, { ui, refs }: JsonSchemaOptions = {}): JsonSchemaConfig {
  const options = { ui, refs };
  const known = last.get(schema as object);
  if (known && isEqual(known.options, options)) return known.config;
  const config = translate(schema, options);
  if (typeof schema !== 'boolean') last.set(schema, { options, config });
  return config;
}
