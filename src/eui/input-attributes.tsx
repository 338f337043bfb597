import { useRef, type HTMLAttributes, type ReactElement } from 'react';
import { useCommit } from '../react/use-commit';
import type { RowState } from './field-row';

/** Puts `aria-required` and `aria-busy` on the input of an EUI control that does not pass them on. */
export function InputAttributes({ row, ...props }: HTMLAttributes<HTMLDivElement> & { row: RowState }): ReactElement {
  const wrapper = useRef<HTMLDivElement>(null);
  useCommit(() => {
    const input = wrapper.current?.querySelector('input');
    for (const name of ['aria-required', 'aria-busy'] as const) {
      if (row.aria[name]) input?.setAttribute(name, 'true');
      else input?.removeAttribute(name);
    }
  });
  return <div ref={wrapper} {...props} />;
}
