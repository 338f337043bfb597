/** A field, as it is entered in the builder. Any part may be blank or faulty while someone types. */
export interface FieldDesign {
  /** The name of a widget, or `ROWS`. */
  widget?: string;
  label?: string;
  name?: string;
  options?: string[];
  rules?: string[];
  /** What a rule's factory is given, by the rule's name. */
  arguments?: Record<string, string | number | undefined>;
}

export interface EntryDesign extends FieldDesign {
  /** The fields of each row. */
  fields?: FieldDesign[];
}

export interface Design {
  name?: string;
  entries?: EntryDesign[];
}

export const ROWS = 'ArrayRows';

export const FORM_NAME = /^[A-Z][A-Za-z\d]*$/;

/** Why the data could have no key of this name, or the compiler could not follow a path to it. */
export function faultInName(name: string): string | undefined {
  if (name.trim() === '__proto__') return 'No key can have this name. Choose another.';
  if (/[.[\]]/.test(name) && /["\\]/.test(name)) return 'A name with a dot or a bracket cannot also hold " or \\.';
}
