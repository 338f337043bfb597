import { useRef, useSyncExternalStore } from 'react';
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

/** Ties one component to the control at one node. */
class View<C extends Control> {
  private notify: (() => void) | undefined;
  /** Keeps the snapshot rising when the view changes over to another component's control. */
  private offset = 0;
  private value: unknown;
  private errors: ValidationError[];

  constructor(
    public control: C,
    public props: ViewProps,
  ) {
    this.value = control.slot === 'field' ? control.value : undefined;
    this.errors = control.errors;
  }

  readonly getVersion = (): number => this.control.version + this.offset;

  readonly subscribe = (notify: () => void): (() => void) => {
    const own = this.control;
    this.notify = notify;
    this.control = join(own, this);
    if (this.control !== own) this.offset += own.version + 1;
    return () => leave(this.control, this);
  };

  onUpdate(): void {
    const { control, props } = this;
    this.notify?.();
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
  if (store.dialect.valueFollowsPath && own instanceof Field && last instanceof Field && last.props.path !== props.path) {
    own.inherit(last);
  }
  return own;
}

/** The field or list at a path. The component renders again when that one changes, and for nothing else. */
export function useControl<C extends Control>(
  Kind: ControlClass<C>,
  slot: C['slot'],
  store: Store,
  props: ViewProps,
): C {
  const committed = useRef<View<C>>();
  const node = declare(store, props.path);
  const last = committed.current;
  const view = last?.control.node === node ? last : new View(pickControl(Kind, slot, store, node, props, last?.control), props);

  useCommit(() => {
    committed.current = view;
    view.props = props;
    setProps(view.control, props);
  });
  useSyncExternalStore(view.subscribe, view.getVersion, view.getVersion);
  return view.control;
}
