import type { ReactNode } from 'react';
import type { FieldHook, Loose } from '../core/internal';
import type { UseFieldOptions } from './field-props';
import { UseField } from './use-field';

export interface UseMultiFieldsProps<Values> {
  /** The props of each field, by a name of your choice. */
  fields: { [Name in keyof Values]: UseFieldOptions<Loose> };
  /** Draws the fields, which it is given by those names. */
  children: (fields: { [Name in keyof Values]: FieldHook<Values[Name]> }) => ReactNode;
}

/**
 * Declares several fields for one control that edits them together.
 *
 * @example
 * <UseMultiFields fields={{ min: { path: 'range.min' }, max: { path: 'range.max' } }}>
 *   {({ min, max }) => <Slider from={min} to={max} />}
 * </UseMultiFields>
 */
export function UseMultiFields<Values = Record<string, unknown>>({
  fields,
  children,
}: UseMultiFieldsProps<Values>): ReactNode {
  // Sorted, so that the order in which the names are written never mounts a field again.
  const names = Object.keys(fields).sort() as (keyof Values & string)[];
  const nest = (index: number, hooks: object): ReactNode => {
    const name = names[index];
    if (name === undefined) return children(hooks as Parameters<typeof children>[0]);
    return (
      <UseField key={name} {...(fields[name] as { path: string })}>
        {(field) => nest(index + 1, { ...hooks, [name]: field })}
      </UseField>
    );
  };
  return nest(0, {});
}
