import { useContext, useEffect, useState } from 'react';
import { declare, type Control, type ControlProps, type Store, type TreeNode } from '../core/internal';
import { RegionContext } from './reveal/region';
import { useCommit } from './use-commit';
import { Slot, View, type ViewProps } from './view';

type ControlClass<C> = new (node: TreeNode, props: ControlProps) => C;

const newSlot = <C extends Control>() => ({ slot: new Slot<C>() });

/**
 * A component makes a control of its own, so one that replaces another at the same path starts afresh. It takes over
 * the one that is there only if that one is kept, or its row has moved under components that are keyed by position.
 */
function standingControl(store: Store, node: TreeNode, slot: Control['slot']): Control | undefined {
  const present = node[slot];
  if (!present) return store.absentees.at(node, slot)?.control;
  return present.isKept || declare(store.tree.root, present.props.path) !== node ? present : undefined;
}

/**
 * The view of the field or list at a path. The component renders again when that one changes, and for nothing else.
 * `given` is the component's own props, if `props` is made anew from them on each render.
 *
 * It subscribes through state, and not through `useSyncExternalStore`. That hook runs an effect after each change, and to
 * find an effect React walks all the field's siblings twice, which doubles the cost of a keystroke in a large form.
 */
export function useControl<C extends Control>(
  Kind: ControlClass<C>,
  slot: C['slot'],
  store: Store,
  props: ViewProps,
  given: object = props,
): View<C> {
  // Code that has not been optimized yet takes an array apart through its iterator, which a large form would feel.
  const state = useState(newSlot<C>);
  const committed = state[0].slot;
  committed.setState = state[1];
  const region = useContext(RegionContext);
  const node = declare(store.tree.root, props.path);
  let view = committed.view!;
  if (view?.control.node !== node) {
    const control = (standingControl(store, node, slot) as C | undefined) ?? new Kind(node, props);
    view = new View(store, control, props, committed, region);
  }
  const isEcho = view.takeEcho();
  // `props` changes only with `given`.
  useCommit(() => view.commit(props, isEcho), [view, given]);
  useEffect(() => view.mount(), [view]);
  return view;
}
