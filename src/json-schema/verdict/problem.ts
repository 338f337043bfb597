import type { ValidationError } from '../../core/internal';
import type { Schema } from '../reading/schema';
import type { Parts } from '../shapes/parts';

export type Keys = readonly (string | number)[];

/** Something to mend, at the place where it can be mended. */
export interface Problem {
  keys: Keys;
  error: ValidationError;
}

/** A value that is being explained. */
export interface Subject {
  json: unknown;
  keys: Keys;
  /** The schemas around the one at fault that judge the same value. They have the titles of its keys. */
  around: Parts;
  /** The parts of the shape that the form shows at a place, if it shows a choice there. */
  shownAt(keys: Keys): Parts | undefined;
}

export type Explain = (schema: Schema, subject: Subject) => Problem[];

export const inside = (subject: Subject, key: string | number, json: unknown): Subject => ({
  ...subject,
  json,
  keys: [...subject.keys, key],
  around: [],
});

export const at = ({ keys }: Subject, error: ValidationError, ...further: Keys): Problem[] => [
  { keys: [...keys, ...further], error },
];
