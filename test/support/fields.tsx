import {
  getFieldValidityAndErrorMessage,
  UseArray,
  UseField,
  type ArrayItem,
  type FieldConfig,
  type FormArrayField,
  type UseArrayOptions,
  type UseFieldOptions,
} from 'hookfields';
import { Fragment, type ReactNode } from 'react';

/** An input named by its path, with the error that a widget would show as its title. */
export function Input({ path, props, ...config }: { path: string; props?: Partial<UseFieldOptions> } & FieldConfig) {
  return (
    <UseField {...(props as object)} path={path} config={Object.keys(config).length ? config : undefined}>
      {(field) => (
        <input
          aria-label={path}
          title={getFieldValidityAndErrorMessage(field).errorMessage ?? ''}
          value={String(field.value ?? '')}
          onChange={field.onChange}
          onBlur={field.onBlur}
          ref={field.ref}
        />
      )}
    </UseField>
  );
}

/** The latest of each `Rows`, by path. */
export const lists: Record<string, FormArrayField> = {};

export function Rows({ children, ...props }: UseArrayOptions & { children: (item: ArrayItem) => ReactNode }) {
  return (
    <UseArray {...props}>
      {(array) => (lists[props.path] = array).items.map((item) => <Fragment key={item.id}>{children(item)}</Fragment>)}
    </UseArray>
  );
}

export const removeRow = (path: string, index: number) => lists[path]!.removeItem(lists[path]!.items[index]!.id);
