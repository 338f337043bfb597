import type { ElementType } from 'react';
import { getOwn, checkFor, type AnyFieldConfig, type Check } from '../../core/internal';
import { listOf } from '../choices';

/** The widgets whose type is not their name without "Field". Going by name keeps the others out of a bundle. */
const TYPES = {
  TextAreaField: 'textarea',
  CheckBoxField: 'checkbox',
  CheckBoxGroupField: 'checkboxGroup',
  ColorPickerField: 'color',
  FilePickerField: 'file',
  JsonEditorField: 'json',
  CodeEditorField: 'code',
};

/** The field type that a column's cells have. */
export function typeOf(Component: ElementType, config: AnyFieldConfig): string {
  const { displayName = '' } = Component as { displayName?: string };
  const own = displayName.replace(/Field$/, '').replace(/^./, (first) => first.toLowerCase());
  return config.type ?? (getOwn(TYPES, displayName) as string | undefined) ?? own;
}

/** What a widget would refuse, for the cells that none is drawn for. */
export function checkOf(Component: ElementType, config: AnyFieldConfig): Check | undefined {
  const type = typeOf(Component, config);
  const check = checkFor({ ...config, type });
  if (!check || config.type) return check;
  // With no declared type, a widget takes what it can show: a boolean as text, and one value as a list of one.
  const isText = /^(text|textarea|password|secret|code)$/.test(type);
  const isList = /^(comboBox|multiSelect|checkboxGroup|multiButtonGroup)$/.test(type);
  const canShow = (value: unknown) => (isText ? typeof value === 'boolean' : isList && !check.test(listOf(value)));
  return { ...check, test: (value) => (canShow(value) ? undefined : check.test(value)) };
}
