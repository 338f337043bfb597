import type { Entered, Field } from '../tree/field';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';

/** What a save sent, for a baseline that is the server's answer to it. */
export interface Sent {
  /** The output, before the form's serializer. */
  readonly data: unknown;
  /** The fields' values and the lists' rows as they were sent, for those that an operation has touched since. */
  readonly before: Pick<WeakMap<Field | List, unknown>, 'has' | 'get'>;
  /** The places that were missing or replaced. */
  readonly marked: ReadonlySet<TreeNode>;
  /** False for a refetch that came meanwhile, and shows nothing of the save. */
  readonly isAnswered: boolean;
}

export type RowOperation =
  | { type: 'insert'; list: List; index: number; rows: readonly Row[] }
  | { type: 'remove'; list: List; index: number }
  | { type: 'move'; list: List; from: number; to: number };

export interface BaselineOperation {
  type: 'baseline';
  /** After the form's deserializer. */
  data: unknown;
  /** Which values stay: those that are edited, all of them, or none. */
  keeps: 'edits' | 'all' | 'nothing';
  sent?: Sent;
  /** It is part of a `form.reset`, and so something that a person may want to take back. */
  isReset?: boolean;
}

/** A described change to a form's data. There is no other kind: `apply` carries them all out. */
export type Operation =
  /** `isInput` says that it comes through the field, as from its widget, and not through the form. */
  | { type: 'set'; field: Field; value: unknown; entered?: Entered; isInput?: boolean }
  | RowOperation
  /** An object sets the keys that it has, and an array replaces the rows. */
  | { type: 'write'; node: TreeNode; value: unknown; isInternal: boolean }
  /** All that is under the node starts again from `value`, and `undefined` takes its key away. */
  | { type: 'replace'; node: TreeNode; value: unknown }
  | { type: 'resetField'; field: Field; keepsValue: boolean; defaultValue?: unknown }
  | { type: 'reset'; keepsValues: boolean }
  /** Puts back an earlier state under the node. It brings its own code, so that only a form with undo or drafts has that. */
  | { type: 'restore'; node: TreeNode; carryOut(): void }
  | BaselineOperation;

/** The node under which an edit happens. A reset or a baseline is no edit, and has none. */
export function placeOf(operation: Operation): TreeNode | undefined {
  if ('field' in operation) return operation.field.node;
  if ('list' in operation) return operation.list.node;
  return 'node' in operation ? operation.node : undefined;
}
