import type { ReactNode } from 'react';

/** What a list of rows is called, and what a person may do to it. */
export interface RowListSettings {
  /** The name of the whole list. */
  label?: string;
  /** What one row is called, in lower case. With "host", the buttons say "Add host" and "Remove host 2". */
  itemLabel?: string;
  /** Drawn under the list. */
  helpText?: ReactNode;
  /** Drawn when there are no rows. `null` draws nothing. */
  emptyText?: ReactNode;
  /** The fewest rows. It starts with this many, or with one if `min` is not given. */
  min?: number;
  /** The most rows. */
  max?: number;
  /** Nobody can add, remove or move a row. The fields inside have their own `isDisabled`. */
  isDisabled?: boolean;
  /** The buttons are gone, and the widgets inside are read-only. */
  isReadOnly?: boolean;
  /** False takes away the add button. */
  canAdd?: boolean;
  /** False takes away each row's remove button. */
  canRemove?: boolean;
  /** False takes away each row's duplicate button. */
  canDuplicate?: boolean;
  /** False takes away each row's drag handle and its move buttons. */
  canMove?: boolean;
  /** Keys of a row, or paths in it, that a duplicate starts without, such as the server's `id`. */
  omitOnDuplicate?: readonly string[];
}
