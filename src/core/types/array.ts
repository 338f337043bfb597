import type { DeepPartial } from './path';

/** A row of a list. */
export interface ArrayItem<Path extends string = string> {
  /** Stays with the row wherever it moves. Use it as the React key. */
  id: number;
  /** Where the row is now, such as `users[2]`. */
  path: string extends Path ? string : `${Path}[${number}]`;
  /** It was added here, and did not come from data. */
  isNew: boolean;
}

export interface RowOperations<Row = unknown> {
  /** Adds an empty row at the end. It ignores its arguments, so it can be an `onClick`. */
  addItem(): void;
  /** Adds a row at `index`, empty or from `value`. */
  insertItem(index: number, value?: DeepPartial<Row>): void;
  /** Removes the row that has this `id`. */
  removeItem(id: number): void;
  /** Moves a row from one index to another. */
  moveItem(from: number, to: number): void;
  /** Adds a copy of a row after it. */
  duplicateItem(id: number): void;
  /** Makes these the rows. */
  replaceItems(values: readonly DeepPartial<Row>[]): void;
}
