import { useEffect, useState } from 'react';
import { declare, setProps, type Control, type ControlProps, type Store, type TreeNode } from '../core/internal';
import { useCommit } from './use-commit';
import { View, type Slot, type ViewProps } from './view';

type ControlClass<C> = new (store: Store, node: TreeNode, props: ControlProps) => C;

const newSlot = <C extends Control>(): [Slot<C>] => [{ view: undefined }];

/**
 * A component makes a control of its own, so one that replaces another at the same path starts afresh. It takes over
 * the one that is there only if that one is kept, or its row has moved under components that are keyed by position.
 */
function pickControl<C extends Control>(
  Kind: ControlClass<C>,
  slot: C['slot'],
  store: Store,
  node: TreeNode,
  props: ControlProps,
  last: C | undefined,
): C {
  const present = node[slot] as Control | undefined;
  const isHandedOver = present && (present.isKept || declare(store, present.props.path) !== node);
  if (isHandedOver) return present as C;
  const own = new Kind(store, node, props);
  if (last && last.props.path !== props.path) store.dialect.onNewPath?.(own, last);
  return own;
}

/**
 * The field or list at a path. The component renders again when that one changes, and for nothing else.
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
): C {
  const [[committed], setSlot] = useState(newSlot<C>);
  const node = declare(store, props.path);
  const last = committed.view;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Once committed, the view is `last`, so it is stable.
  const view =
    last?.control.node === node
      ? last
      : new View(pickControl(Kind, slot, store, node, props, last?.control), props, committed, setSlot);

  useCommit(() => {
    committed.view = view;
    view.props = props;
    setProps(view.control, props);
  }, [view, given]);
  useEffect(() => view.join(), [view]);
  return view.control;
}
