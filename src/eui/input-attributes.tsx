import { useRef, type HTMLAttributes, type ReactElement } from 'react';
import { useCommit } from '../react/use-commit';
import type { RowState } from './field-row';

interface InputAttributesProps extends HTMLAttributes<HTMLDivElement> {
  row: RowState;
  /** The control gives its input a name and a description of its own, which the row's must outrank. */
  isRenamed?: boolean;
}

/** Puts the row's ARIA on the input of an EUI control that does not pass it on. */
export function InputAttributes({ row, isRenamed, children, ...props }: InputAttributesProps): ReactElement {
  const wrapper = useRef<HTMLDivElement>(null);
  const { 'aria-label': name, 'aria-describedby': describedBy, ...state } = row.aria;
  const nameId = `${row.id}-${name ? 'name' : 'label'}`;
  useCommit(() => {
    const input = wrapper.current?.querySelector('input');
    const naming = isRenamed && { 'aria-labelledby': nameId, 'aria-describedby': describedBy };
    for (const [attribute, value] of Object.entries({ ...state, ...naming })) {
      if (value) input?.setAttribute(attribute, String(value));
      else input?.removeAttribute(attribute);
    }
  });
  return (
    <div ref={wrapper} {...props}>
      {children}
      {isRenamed && name && (
        <span hidden id={nameId}>
          {name}
        </span>
      )}
    </div>
  );
}
