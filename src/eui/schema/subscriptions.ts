import { useState, type ReactElement } from 'react';
import type { Binding, Control, Signal, Store } from '../../core/internal';
import { useStore } from '../../react/form-context';
import { useRegion } from '../../react/reveal/use-region';
import { useSelector } from '../../react/use-selector';

export type Draw = (binding: Binding) => ReactElement;

/** Renders again when a binding or a control changes. The binding keeps the control in the form, so this only looks on. */
export function useSignal(signal: Signal): Store {
  const store = useStore(undefined, 'SchemaFields');
  useSelector(store, () => (signal.track(), signal.version));
  return store;
}

/** The position of the first of some entries that holds an error, or -1. */
function firstInvalid(bindings: Binding[], { validation }: Store): number {
  const { errors } = validation.formRules;
  const invalid = [
    ...Array.from(validation.validities.invalid.items, ({ control }) => control.node),
    ...(errors.own.get().length ? errors.all.filter(({ error }) => error.place).map(({ node }) => node) : []),
  ];
  return invalid.length ? bindings.findIndex((binding) => invalid.some((node) => binding.holds(node))) : -1;
}

/** Whether something that folds is open. It opens when it holds an error, and stays open once that is mended. */
export function useFold(binding: Binding, startsOpen: boolean): [isOpen: boolean, toggle: () => void] {
  const store = useStore(undefined, 'SchemaFields');
  const hasError = useSelector(store, () => firstInvalid([binding], store) === 0);
  const [isOpen, setIsOpen] = useState(startsOpen);
  useRegion(store, { holds: ({ node }) => binding.holds(node), reveal: () => !isOpen && setIsOpen(true) });
  if (hasError && !isOpen) setIsOpen(true);
  return [isOpen, () => setIsOpen(!isOpen)];
}

/** The position of the entry that a person is at, where only `inView` of them are. A failed submit moves it to the first error. */
export function usePosition(bindings: Binding[], inView: number): [number, (position: number) => void] {
  const store = useStore(undefined, 'SchemaFields');
  const failure = useSelector(store, () => store.submitter.failure.get());
  const [state, setState] = useState(() => ({
    position: Math.max(0, firstInvalid(bindings, store)),
    failure,
  }));
  if (state.failure !== failure) {
    const first = failure ? firstInvalid(bindings, store) : -1;
    setState({ position: first < 0 ? state.position : first, failure });
  }
  const setPosition = (position: number) => setState({ position, failure });
  const indexOf = (control?: Control) => bindings.findIndex((binding) => control && binding.holds(control.node));
  useRegion(store, {
    holds: (control) => bindings.length > inView && indexOf(control) >= 0,
    reveal: (control) => ![-1, state.position].includes(indexOf(control)) && setPosition(indexOf(control)),
  });
  return [Math.max(0, Math.min(state.position, bindings.length - 1)), setPosition];
}
