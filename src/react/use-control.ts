import { useEffect, useState } from 'react';
import type { Control, ControlProps } from '../core/control';
import { Field } from '../core/field';
import { join, leave, setProps } from '../core/membership';
import { declare } from '../core/resolve';
import type { Store } from '../core/store';
import type { TreeNode } from '../core/tree';
import type { ValidationError } from '../core/types/rule';
import { useCommit } from './use-commit';

export interface ViewProps extends ControlProps {
  onChange?: (value: never) => void;
  onError?: (messages: string[] | null) => void;
}

type ControlClass<C> = new (store: Store, node: TreeNode, props: ControlProps) => C;

/** A component's committed view. */
type Slot<C extends Control> = { view?: View<C> };

const newSlot = <C extends Control>(): [Slot<C>] => [{}];

/** Ties one component to the control at one node. */
class View<C extends Control> {
  /** The control's version that has been drawn, or is about to be. */
  private version: number;
  private value: unknown;
  private errors: ValidationError[];

  constructor(
    public control: C,
    public props: ViewProps,
    private readonly slot: Slot<C>,
    private readonly setSlot: (state: [Slot<C>]) => void,
  ) {
    this.version = control.version;
    this.value = control.slot === 'field' ? control.value : undefined;
    this.errors = control.errors;
  }

  join(): () => void {
    const own = this.control;
    this.control = join(own, this);
    if (this.control !== own) this.version = -1;
    this.onUpdate();
    return () => leave(this.control, this);
  }

  onUpdate(): void {
    const { control, props } = this;
    if (this.version !== control.version) this.setSlot([this.slot]);
    this.version = control.version;
    if (control.slot === 'field' && !Object.is(this.value, control.value)) {
      this.value = control.value;
      props.onChange?.(control.value as never);
    }
    if (this.errors !== control.errors) {
      this.errors = control.errors;
      props.onError?.(control.errors.length ? control.errors.map(({ message }) => message) : null);
    }
  }
}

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
  if (
    store.dialect.valueFollowsPath &&
    own instanceof Field &&
    last instanceof Field &&
    last.props.path !== props.path
  ) {
    own.inherit(last);
  }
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
