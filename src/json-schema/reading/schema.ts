import type { JsonType } from '../../core/internal';

export const JSON_TYPES: readonly JsonType[] = ['string', 'number', 'boolean', 'array', 'object', 'null'];

/** What a schema says for people. No verdict depends on it. */
export interface Notes {
  title?: string;
  description?: string;
  default?: unknown;
  examples?: unknown[];
  deprecated?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  contentMediaType?: string;
  /** The `format` as it was written, also if nothing checks it. */
  formatName?: string;
  /** The last step of the `$ref` that stood here. */
  refName?: string;
}

/**
 * A schema of any draft, brought to one spelling that the validator also reads. What a `$ref` led to is the first of
 * `allOf`, so a recursive schema is a cyclic graph. `const` is an `enum` of one.
 */
export interface Schema extends Notes {
  /** Marks where a reference stood, so that the validator's steps can be counted. It leads nowhere. */
  $ref?: 'step';
  type?: (JsonType | 'integer')[];
  enum?: unknown[];

  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;

  /** In the order in which they are best checked. `keys` has the author's. */
  properties?: Record<string, Schema>;
  keys?: string[];
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, Schema>;
  minProperties?: number;
  maxProperties?: number;

  prefixItems?: Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;

  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
}

/** The schema `true`. */
export const ANYTHING: Schema = {};

/** The schema `false`. */
export const NOTHING: Schema = { type: [] };

/** The subschemas that judge the same value as their schema does. */
export const inPlace = (schema: Schema): Schema[] =>
  [
    ...(schema.allOf ?? []),
    ...(schema.anyOf ?? []),
    ...(schema.oneOf ?? []),
    ...Object.values(schema.dependentSchemas ?? {}),
    schema.not,
    schema.if,
    schema.then,
    schema.else,
  ].filter((inner) => inner !== undefined);
