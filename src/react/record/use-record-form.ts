import { useEffect, useState } from 'react';
import {
  getOwn,
  type DeepPartial,
  type ErrorMessages,
  type FormConfig,
  type FormData,
  type FormHook,
  type Loose,
} from '../../core/internal';
import { useCommit } from '../use-commit';
import { useFormStore } from '../use-form';
import { Editing } from './editing';

/** What `useForm` takes, with a record and a way to save it in place of `defaultValue` and `onSubmit`. */
export interface RecordFormConfig<Data extends object = FormData, Internal extends object = Data> extends Omit<
  FormConfig<Data, Internal>,
  'onSubmit' | 'defaultValue'
> {
  /**
   * The record as the server has it, or nothing while it loads: the form cannot be saved until then. When its content
   * changes, edits stay and the rest follows. For a new record, give the values that it starts with.
   */
  record: Data | NoInfer<DeepPartial<Data>> | null | undefined;
  /** Given the whole record, and only when it is valid. What it returns is the new baseline; else what it was given is. */
  save: (data: Data) => NoInfer<Data | void | PromiseLike<Data | void>>;
  /** Turns what `save` throws into messages by path. An error that it gives none for is the form's `submitError`. */
  fieldErrors?: (error: Loose) => ErrorMessages | null | undefined | void;
  /** Tells one record from another. Edits are not carried over to another record. It reads `id` by default. */
  idOf?: (record: NoInfer<Data>) => unknown;
}

const NOT_LOADED = { code: 'ERR_NOT_LOADED', message: 'This has not loaded yet. Try again when it has.' };

function notLoaded({ options }: FormConfig): ErrorMessages {
  const own = options?.messages?.[NOT_LOADED.code];
  return { '': (typeof own === 'function' ? own(NOT_LOADED) : own) ?? NOT_LOADED.message };
}

/**
 * Makes a form that edits a saved record. Whatever has no field, or was not edited, is saved as it came. What is typed
 * during a slow save stays, as an edit. Nothing in `config` has to be memoized.
 *
 * @example
 * const { form } = useRecordForm({ record: role, save: api.putRole, fieldErrors: (error) => error.fields });
 */
export function useRecordForm<Data extends object = FormData, Internal extends object = Data>(
  config: RecordFormConfig<Data, Internal>,
): { form: FormHook<Data, Internal> };
export function useRecordForm({
  record,
  save,
  fieldErrors,
  idOf = (record) => getOwn(record, 'id'),
  ...config
}: RecordFormConfig): { form: FormHook } {
  const [store, form] = useFormStore({
    ...config,
    options: { preserveInput: true, ...config.options },
    // Without its record, the form would save a few fields in place of the whole.
    validations: record ? config.validations : () => notLoaded(config),
    onSubmit: (data, isValid): unknown => isValid && editing.save(data, { save, fieldErrors }),
  });
  const [editing] = useState(() => new Editing(store, record));
  editing.foresee(record, config);
  useCommit(() => editing.follow(record, idOf));
  useEffect(() => editing.keepLoading());
  return { form };
}
