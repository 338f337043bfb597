import type { SchemaEntry } from 'hookfields';
import { Binder } from '../../src/core/schema/binder';
import { headlessHost } from '../../src/core/host';
import { Store } from '../../src/core/store';
import { FORM_OPTIONS } from '../../stories/recipes/harness/form-options';
import { read } from '../../stories/recipes/yaml/read';
import { write } from '../../stories/recipes/yaml/write';

export const SCHEMAS = Object.fromEntries(
  Object.values(
    import.meta.glob<Record<string, SchemaEntry>>('../../stories/recipes/schemas/*.ts', { eager: true }),
  ).flatMap(Object.entries),
) as Record<string, SchemaEntry>;

/** A file in a recipe's form, with no React. */
export function open(schema: SchemaEntry, text: string) {
  const file = read(text);
  const store = new Store({ defaultValue: file.data, options: FORM_OPTIONS }, headlessHost);
  new Binder(store, store.root, { hasDefaults: true }).start(schema);
  const { form } = store.status;
  return { file, store, form, save: () => write(file, form.getFormData()) };
}
