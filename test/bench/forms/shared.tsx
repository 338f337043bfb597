import type { ChangeEventHandler, ReactNode, Ref } from 'react';

export type Values = Record<string, string>;
export type Row = Record<(typeof COLUMNS)[number], string>;

export interface FlatProps {
  names: string[];
  values: Values;
  onSave(data: Values): void;
}

/**
 * A library's two forms: many fields side by side, and rows of three. The fields stand in a `<div>`, since Chromium
 * takes quadratic time to append inputs to a `<form>` one by one, which would hide every library's own cost.
 */
export interface Forms {
  Flat(props: FlatProps): ReactNode;
  Rows?(props: { rows: Row[] }): ReactNode;
}

export const COLUMNS = ['a', 'b', 'c'] as const;

export const messageFor = (value: unknown) => (value ? undefined : 'Enter a value.');

/** The DOM that every library draws for a field. */
export const input = (
  value: string,
  onChange: ChangeEventHandler<HTMLInputElement>,
  onBlur: (event: never) => void,
  isInvalid: boolean,
  ref?: Ref<HTMLInputElement>,
) => <input value={value} onChange={onChange} onBlur={onBlur as () => void} aria-invalid={isInvalid} ref={ref} />;

export const removeButton = (onClick: () => void) => <button type="button" onClick={onClick} />;
