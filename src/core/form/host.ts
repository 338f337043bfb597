import type { Control } from '../tree/control';
import type { ChangeEventLike } from '../types/field';
import type { FieldHandle } from './field-handle';

/** What a form needs of its surroundings. The React layer gives it one that knows the DOM. */
export interface Host {
  onChange(handle: FieldHandle, event: ChangeEventLike): void;
  /** Puts controls in document order. */
  sort(controls: Control[]): Control[];
  /** Returns whether the control took the focus. */
  focus(control: Control): boolean;
}

export const headlessHost: Host = {
  onChange: (handle, { target }) => handle.input(handle.format(target.value)),
  sort: (controls) => controls,
  focus: () => false,
};
