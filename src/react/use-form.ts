import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { Store, type FormConfig, type FormData, type FormHook } from '../core/internal';
import { domHost } from './dom-host';
import { useCommit } from './use-commit';
import { useSelector } from './use-selector';

export function useFormStore(config: FormConfig, Kind = Store): [Store, FormHook] {
  const [store] = useState(() => new Kind(config, domHost));
  const form = useSelector(store, store.status.current);
  // Fields that mount in this very render take their labels and defaults from this schema.
  store.tree.drawWith(config.schema);
  // This kind of effect runs before any child's, so a child's effect already meets the new config.
  useInsertionEffect(() => store.tree.configure(config));
  const reviewed = useRef({ config, form });
  useCommit(() => {
    store.tree.drawWith(config.schema);
    store.review(reviewed.current.config, reviewed.current.form !== form);
    reviewed.current = { config, form };
  });
  useEffect(() => {
    const close = store.absentees.open();
    store.batch.defer();
    return close;
  }, [store]);
  return [store, form];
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
