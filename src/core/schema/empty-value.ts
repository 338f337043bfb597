import { holdsOne } from '../field-types/choice';
import type { AnyFieldConfig } from '../types/field';

/** What the widget for a config's `type` holds when it is empty, for a form that has no widgets. */
export function emptyValueFor({ type = 'text', componentProps }: AnyFieldConfig): unknown {
  if (type === 'toggle' || type === 'checkbox') return false;
  if (type === 'keyValue') return {};
  const isList = /^(checkboxGroup|multiSelect|multiButtonGroup|file)$/.test(type);
  return isList || (type === 'comboBox' && !holdsOne(componentProps ?? {})) ? [] : '';
}
