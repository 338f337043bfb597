import { findJsonError } from './find-json-error';
import type { TypeCheck } from './type-check';

export interface JsonSettings {
  allowsInvalid?: boolean;
}

/** A value that is no text is JSON that has been parsed already. */
export const jsonCheck =
  ({ allowsInvalid }: JsonSettings): TypeCheck =>
  (value) => {
    const place = !allowsInvalid && typeof value === 'string' && value.trim() ? findJsonError(value) : undefined;
    const message = `Mend the JSON at line ${place?.line}, column ${place?.column}.`;
    return place && { ...place, code: 'ERR_JSON_FORMAT', message };
  };
