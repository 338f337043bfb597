import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FormData, FormHook } from './form';
import type { Loose } from './loose';

/** Why a value is refused. Any other key is a fact behind it, such as `length`. */
export interface ValidationError<Code = string> {
  /** What the person is told. */
  message: string;
  /** Names the kind of error, for `options.messages` and for tests. */
  code?: Code;
  /** The `type` of the rule that gave it. */
  validationType?: string;
  /** False for a warning. */
  __isBlocking__?: boolean;
  [fact: string]: Loose;
}

/** What a validator is given. Whatever it reads of the form becomes a dependency of its field. */
export interface ValidationFuncArg<Data extends object = FormData, Value = unknown> {
  /** What the field holds. */
  value: Value;
  /** The field's path. */
  path: string;
  /** The fields' values by path, such as `formData['user.name']`. */
  formData: Data & FormData;
  /** The form that the field is in. */
  form: FormHook;
  /** What the earlier rules found in this run. */
  errors: readonly ValidationError[];
  /** The field's `validationData` and `validationDataProvider`. */
  customData: { value: unknown; provider: () => Promise<unknown> };
  /** The value of a field in the same group or row. */
  sibling: (key: string) => unknown;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
}

export type ValidationResult<Code = string> = ValidationError<Code> | undefined | null | void;

/** Returns nothing for a good value and an error for a bad one, at once or through a promise. */
export type ValidationFunc<Data extends object = FormData, Code extends string = string, Value = unknown> = (
  arg: ValidationFuncArg<Data, Value>,
) => ValidationResult<Code> | (PromiseLike<ValidationResult<Code>> & { cancel?: () => void });

/** A validator with settings. */
export interface ValidationConfig<Data extends object = FormData, Code extends string = string, Value = unknown> {
  /** The rule itself. */
  validator: ValidationFunc<Data, Code, Value> | StandardSchemaV1;
  /**
   * `'field'` rules run on change and submit. Others run when `field.validate` names their type, as a combo box does
   * with `'arrayItem'` for a new entry.
   * @defaultValue 'field'
   */
  type?: string;
  /** False makes it a warning: it is shown, and the form stays valid. */
  isBlocking?: boolean;
  /** False lets the later rules run after this one has failed. */
  exitOnFail?: boolean;
  /** How many milliseconds it waits while someone types. A submit runs it at once. */
  debounce?: number;
}

/** A validator, a validator with settings, or a Standard Schema (Zod, Valibot, ArkType). */
export type Rule<Value = unknown, Data extends object = FormData> =
  ValidationFunc<Data, string, Value> | ValidationConfig<Data, string, Value> | StandardSchemaV1;
