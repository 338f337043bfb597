import { createForm } from 'hookfields/core';
import { FORM_OPTIONS, type Schema } from '../../stories/recipes/harness/form-options';
import { read } from '../../stories/recipes/yaml/read';
import { write } from '../../stories/recipes/yaml/write';

export const SCHEMAS = Object.fromEntries(
  Object.values(
    import.meta.glob<Record<string, Schema>>('../../stories/recipes/schemas/*.ts', { eager: true }),
  ).flatMap(Object.entries),
) as Record<string, Schema>;

/** A file in a recipe's form, with no React. */
export function open(schema: Schema, text: string) {
  const file = read(text);
  const form = createForm({ schema, defaultValue: file.data, options: FORM_OPTIONS });
  return { file, form, save: () => write(file, form.getFormData()) };
}
