import type { ReactNode } from 'react';
import type { FieldHook, FormData } from '../core';
import type { Loose } from '../core/internal';
import { useFormContext as useOwnFormContext } from '../react/form-context';
import type { AnyForm } from '../react/form-provider';
import { getUseField as getOwnUseField, UseField as OwnUseField } from '../react/use-field';
import { useFormData as useOwnFormData } from '../react/use-form-data';
import { UseMultiFields as OwnUseMultiFields } from '../react/use-multi-fields';
import type { FormHook, UseFieldProps } from './types';

/** Declares a field, and draws it with `children`, with `component`, or as a plain text input. */
export const UseField = OwnUseField as <Value = unknown, Data = FormData, Internal = Value>(
  props: UseFieldProps<Value, Data, Internal>,
) => ReactNode;

/** Makes a `UseField` with some of its props already set. */
export const getUseField = getOwnUseField as <Value = unknown, Data = FormData, Internal = Value>(
  preset: Partial<UseFieldProps<Value, Data, Internal>>,
) => <V = Value, D = Data, I = Internal>(props: Partial<UseFieldProps<V, D, I>>) => ReactNode;

/** Declares several fields for one control that edits them together. */
export const UseMultiFields = OwnUseMultiFields as <Values = Record<string, unknown>>(props: {
  fields: { [Name in keyof Values]: UseFieldProps<Loose> };
  children: (fields: { [Name in keyof Values]: FieldHook<Values[Name]> }) => ReactNode;
}) => ReactNode;

/** The form that the nearest `Form` provides. */
export const useFormContext = useOwnFormContext as <
  Data extends object = FormData,
  Internal extends object = Data,
>(options?: {
  throwIfNotFound?: boolean;
}) => FormHook<Data, Internal>;

/** Watches values. `data` is nested and not serialized, and is `{}` until the fields have mounted. */
export const useFormData = useOwnFormData as <
  Internal extends object = FormData,
  Data extends object = Internal,
>(options?: {
  watch?: string | readonly string[];
  form?: FormHook<Data, Internal> | AnyForm;
  onChange?: (data: Internal) => void;
}) => [data: Internal & FormData, getFormData: () => Data, isReady: boolean];
