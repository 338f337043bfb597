import { isEqual } from '../data/equality';
import type { Store } from '../form/store';
import type { Control } from '../tree/control';
import type { Entered, Field } from '../tree/field';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { baselineAt, type Written } from '../tree/start';
import { isUnfinished } from '../values/edits';

interface ControlState {
  /** The baseline's data for the control at the time. */
  readonly stored: unknown;
  /** Nobody had edited it. Under another baseline, such a state stands for whatever that one gives. */
  readonly isUnedited: boolean;
  readonly hasErrors?: boolean;
}

export interface FieldState extends ControlState {
  readonly value: unknown;
  readonly entered?: Entered;
}

/** Only an outermost list is ever called unedited: a new baseline keeps or replaces it whole. */
export interface ListState extends ControlState {
  readonly rows: readonly Row[];
}

/** How one node stood at some time. It names no control, since a component that mounts again makes a new one. */
export interface Place {
  readonly field?: FieldState;
  readonly list?: ListState;
  readonly written?: Written;
  /** A person had taken its control away, and with it its key. */
  readonly isDropped?: boolean;
  readonly isReplaced?: boolean;
  /** `written` and `isReplaced` only speak for the state until a control has taken it. */
  readonly isStandIn?: boolean;
  /** The control that had this state and then left. Another that has taken its node, as in a variant, is not given it. */
  readonly owner?: Control;
}

export const hasEdits = (top: TreeNode): boolean =>
  top.some(({ field, list }) => list?.isModified || field?.isModified || isUnfinished(field?.entered));

/** The outermost list at or around a node. */
export const outermostList = (node: TreeNode | undefined): List | undefined =>
  node && (outermostList(node.parent) ?? node.list);

/** Whether its default comes from a function, such as one that makes ids. Reading that again gives another value. */
export const hasMadeUpDefault = (field: Field): boolean =>
  typeof (field.props.defaultValue ?? field.config.defaultValue) === 'function' && field.stored === undefined;

/** Whether the baseline has other data for a node than it had in some state. */
export const isOutdated = (node: TreeNode, { stored }: ControlState): boolean => !isEqual(stored, baselineAt(node));

/** The value that a state stands for under the baseline as it is now. */
export const valueIn = (state: FieldState, field: Field): unknown =>
  state.isUnedited && isOutdated(field.node, state) ? field.baseline : state.value;

/** A node as it stands now. */
export function readPlace({ values, validation }: Store, node: TreeNode): Place {
  const { field, list, written } = node;
  const stateOf = (control: Control, isUnedited: boolean): ControlState => ({
    isUnedited,
    stored: baselineAt(node),
    hasErrors: !!validation.validities.find(control)?.errors.length,
  });
  const isUnedited = !!field && !isUnfinished(field.entered) && isEqual(field.value, field.baseline);
  return {
    field: field && {
      ...stateOf(field, isUnedited),
      value: field.value,
      entered: isUnedited ? undefined : field.entered,
    },
    list: list && { ...stateOf(list, !outermostList(node.parent) && !hasEdits(node)), rows: list.rows },
    written,
    isDropped: node.isKnown && !field && !list,
    isReplaced: values.replaced.items.has(node),
  };
}
