import type { ReactElement, ReactNode } from 'react';
import { useStore } from '../form-context';
import type { AnyForm } from '../form-provider';
import { useSelector } from '../use-selector';
import { countErrors } from './error-count';
import { RegionContext } from './region';
import { useRegion } from './use-region';

export interface RevealableProps {
  /** Called when someone is being taken to a field inside. Set the state that opens your container. */
  onReveal: () => void;
  /** The container with its fields; or a function that draws it, given how many of them show an error. */
  children?: ReactNode | ((errorCount: number) => ReactNode);
  /** Needed outside the `<Form>`. */
  form?: AnyForm;
}

/**
 * Lets a container that hides fields, such as an accordion, be opened by a failed submit or a link in `ErrorSummary`.
 * The field is then focused. It draws no element, and may be nested. The closed container must keep its fields mounted,
 * or they must have `keepUnmounted`.
 *
 * @example
 * <Revealable onReveal={() => setIsOpen(true)}>
 *   <div hidden={!isOpen}>…</div>
 * </Revealable>
 */
export function Revealable({ onReveal, children, form }: RevealableProps): ReactElement {
  const store = useStore(form, 'Revealable');
  const region = useRegion(store, { reveal: () => void onReveal() });
  const isCounted = typeof children === 'function';
  const errorCount = useSelector(store, () => (isCounted ? countErrors(store, region) : 0));
  return <RegionContext.Provider value={region}>{isCounted ? children(errorCount) : children}</RegionContext.Provider>;
}
