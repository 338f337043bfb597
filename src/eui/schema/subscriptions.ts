import { useCallback, useState, useSyncExternalStore } from 'react';
import type { Binding, Control } from '../../core/internal';
import { useSelector, useStore } from '../../react/form-context';

/** Renders again when a binding's entry or children change. */
export function useBinding(binding: Binding): void {
  const subscribe = useCallback(
    (notify: () => void) => {
      binding.onUpdate = notify;
      return () => void (binding.onUpdate === notify && (binding.onUpdate = undefined));
    },
    [binding],
  );
  const version = () => binding.version;
  useSyncExternalStore(subscribe, version, version);
}

/** Renders again when a control changes. The binding keeps it in the form, so this only looks on. */
export function useBoundControl(control: Control): void {
  const subscribe = useCallback(
    (onUpdate: () => void) => {
      const view = { props: control.props, onUpdate };
      control.views = [view, ...control.views];
      return () => void (control.views = control.views.filter((other) => other !== view));
    },
    [control],
  );
  useSyncExternalStore(subscribe, () => control.version);
}

/** The position of the first of some entries that holds an error, or -1. */
const firstInvalid = (bindings: Binding[], invalid: Set<Control>): number =>
  invalid.size ? bindings.findIndex((binding) => [...invalid].some(({ node }) => binding.holds(node))) : -1;

/** Whether something that folds is open. It opens when it holds an error, and stays open once that is mended. */
export function useFold(binding: Binding, startsOpen: boolean): [isOpen: boolean, toggle: () => void] {
  const store = useStore(undefined, 'SchemaFields');
  const hasError = useSelector(store, () => firstInvalid([binding], store.invalid) === 0);
  const [isOpen, setIsOpen] = useState(startsOpen);
  if (hasError && !isOpen) setIsOpen(true);
  return [isOpen, () => setIsOpen(!isOpen)];
}

/** The position of the entry that a person is at, among some of which only a few are in view. A failed submit moves it to the first error. */
export function usePosition(bindings: Binding[]): [number, (position: number) => void] {
  const store = useStore(undefined, 'SchemaFields');
  const failures = useSelector(store, () => store.failures);
  const [state, setState] = useState(() => ({
    position: Math.max(0, firstInvalid(bindings, store.invalid)),
    failures,
  }));
  if (state.failures !== failures) {
    const first = firstInvalid(bindings, store.invalid);
    setState({ position: first < 0 ? state.position : first, failures });
  }
  return [Math.max(0, Math.min(state.position, bindings.length - 1)), (position) => setState({ position, failures })];
}
