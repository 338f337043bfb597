import { EuiFormRow, type EuiFormRowProps } from '@elastic/eui';
import { createContext, useContext, useRef, type ReactElement, type ReactNode } from 'react';

type RowProps = Record<string, unknown>;

const Content = /* @__PURE__ */ createContext<ReactNode>(null);

/** `EuiFormRow` overwrites the `id` and `aria-describedby` of its child. This child ignores them. */
const Outlet = () => useContext(Content);

/** The lines of help and of errors come in a new array each time. */
const isSame = (a: unknown, b: unknown) =>
  a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => item === b[i]));

function areSame(before: RowProps, now: RowProps): boolean {
  for (const key in now) if (!isSame(before[key], now[key])) return false;
  for (const key in before) if (!(key in now)) return false;
  return true;
}

/** An `EuiFormRow` that does not render again for its content, so that a keystroke draws the control alone. */
export function useSteadyRow(props: RowProps, content: ReactNode): ReactElement {
  // React skips an element that it has seen. This is only a cache, so a render that is thrown away may write it.
  const last = useRef<[RowProps, ReactElement]>();
  if (!last.current || !areSame(last.current[0], props)) {
    last.current = [props, <EuiFormRow {...(props as unknown as EuiFormRowProps)} children={<Outlet />} />];
  }
  return <Content.Provider value={content}>{last.current[1]}</Content.Provider>;
}
