import type { Control } from './control';
import type { Field } from './field';
import type { ChangeEventLike } from './types/field';

/** What the store needs of its surroundings. The React layer gives it one that knows the DOM. */
export interface Host {
  onChange(field: Field, event: ChangeEventLike): void;
  /** Puts controls in document order. */
  sort(controls: Control[]): Control[];
  /** Returns whether the control took the focus. */
  focus(control: Control): boolean;
}

export const headlessHost: Host = {
  onChange: (field, { target }) => field.input(field.format(target.value)),
  sort: (controls) => controls,
  focus: () => false,
};

/** Where forms written for Kibana's library expect something else of the store. These are not public options. */
export interface Dialect {
  focusesOnError?: boolean;
  digitsAreIndexes?: boolean;
  mountClearsSubmitted?: boolean;
  /** A `null` in the form's default gives way to the config's default. */
  nullIsAbsent?: boolean;
  /** `fieldsToValidateOnChange` is the whole list, not an addition to the field itself. */
  listedFieldsOnly?: boolean;
  /** Called when a component's `path` has changed, with its new control and its last one. */
  onNewPath?(own: Control, last: Control): void;
  allowsUnknownKeys?: boolean;
}

export const ownDialect: Dialect = { focusesOnError: true };
