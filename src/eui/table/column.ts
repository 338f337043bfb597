import type { ElementType } from 'react';
import { pick, type AnyFieldConfig, type FieldConfig, type Loose } from '../../core/internal';
import type { FieldSettings } from '../../react/field-props';
import type { ViewProps } from '../../react/view';
import { emptyValueOf } from '../create-picker';
import { TextField } from '../fields/text-field';
import { isConfig, isForView } from '../two-way-widget';
import { checkOf } from './cell-types';

type KeyIn<Row> = unknown extends Row ? string : (keyof Row & string) | `${keyof Row & string}${'.' | '['}${string}`;

/** A column of `TableRows`. It takes a field's config keys, and any other prop goes to its `component`. */
export interface TableColumn<Row = unknown>
  extends Omit<FieldConfig<Loose, Loose>, 'label'>, Omit<FieldSettings<Loose>, 'defaultValue'> {
  /** Where a cell's value goes in its row. */
  key: KeyIn<Row>;
  /** The column's heading. With the row's name, it names each cell for a screen reader. */
  label: string;
  /** The widget that draws each cell. `TextField` by default. */
  component?: ElementType;
  /** The column's width, such as `120` or `'30%'`. Columns with none share what is left. */
  width?: number | string;
  /** Turns pasted text into a value. The built-in widgets need none. */
  fromText?: (text: string) => unknown;
  [prop: string]: unknown;
}

const OWN_KEYS = /^(key|width|fromText)$/;
const SETTINGS = /^(readDefaultValueOnForm|validationData|validationDataProvider|onChange|onError)$/;

/** A column, sorted into what declares its cells and what draws them. */
export interface Column {
  given: TableColumn;
  Component: ElementType;
  /** The props that a cell is drawn with, given its config. */
  drawnWith(config: AnyFieldConfig): Record<string, unknown>;
  /** The props that declare a cell, but for its path. */
  declared: Omit<ViewProps, 'path'>;
}

export function toColumn(given: TableColumn): Column {
  const { component: Component = TextField, defaultValue } = given;
  const rest = pick(given, (key) => isForView(key) && !OWN_KEYS.test(key));
  const drawnWith = (config: AnyFieldConfig) => ({ ...config.componentProps, ...rest });
  // As a prop, the default would outrank each row's own data.
  const configProps = { ...pick(given, isConfig), ...(defaultValue !== undefined && { defaultValue }) };
  const config = given.config as AnyFieldConfig | undefined;
  const whole = { ...config, ...configProps };
  const declared = {
    ...pick(given, (key) => SETTINGS.test(key)),
    config,
    configProps,
    emptyOf: (config: AnyFieldConfig) => emptyValueOf(Component as object, drawnWith(config), config) ?? '',
    typeCheck: checkOf(Component, { ...whole, componentProps: drawnWith(whole) }),
  };
  return { given, Component, drawnWith, declared };
}
