import { headlessHost } from '../form/host';
import { Store } from '../form/store';
import type { FormConfig, FormData, FormHook } from '../types/form';
import type { SchemaEntry } from '../types/schema';
import { Binder } from './binder';
import { emptyValueFor } from './empty-value';

/**
 * Makes a form with no React, for tests, servers and stores. It is the `form` that `useForm` gives, and every field of
 * its schema has joined it.
 *
 * @example
 * const form = createForm({ schema: { name: { validations: [required()] } }, onSubmit });
 * form.setFieldValue('name', 'Orders');
 * const { isValid, data } = await form.submit();
 */
export function createForm<Data extends object = FormData, Internal extends object = Data>(
  config: FormConfig<Data, Internal> = {},
): FormHook<Data, Internal> {
  const store = new Store(config as FormConfig, headlessHost);
  const binder = new Binder(store, store.tree.root, { hasDefaults: true, emptyOf: emptyValueFor });
  if (config.schema) binder.start(config.schema as SchemaEntry);
  return store.status.form as FormHook<Data, Internal>;
}
