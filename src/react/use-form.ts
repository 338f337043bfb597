import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { Store, type Dialect, type FormConfig, type FormData, type FormHook } from '../core/internal';
import { domHost } from './dom-host';
import { useSelector } from './form-context';
import { keepSpecimen } from './specimen';
import { useCommit } from './use-commit';

export function useFormStore(config: FormConfig, dialect?: Dialect): [Store, FormHook] {
  const [store] = useState(() => {
    keepSpecimen();
    return new Store(config, domHost, dialect);
  });
  // Fields that mount in this very render take their labels and defaults from this schema.
  store.drawnSchema = config.schema;
  // This kind of effect runs before any child's, so a child's effect already meets the new config.
  useInsertionEffect(() => void (store.config = config));
  const worded = useRef(config);
  useCommit(() => {
    store.drawnSchema = config.schema;
    store.refreshWording(worded.current);
    worded.current = config;
  });
  useEffect(() => store.open(), [store]);
  return [store, useSelector(store, store.status.current)];
}

/**
 * Makes a form. Nothing in `config` has to be memoized: the latest is always the one used.
 *
 * @example
 * const { form } = useForm<Role>({ defaultValue: role, onSubmit: (data, isValid) => isValid && save(data) });
 */
export function useForm<Data extends object = FormData, Internal extends object = Data>(
  config: FormConfig<Data, Internal> = {},
): { form: FormHook<Data, Internal> } {
  return { form: useFormStore(config as FormConfig)[1] as FormHook<Data, Internal> };
}
