import type { ValidationError } from '../types/rule';

/** What can be wrong with a key that a person has chosen. */
export const blankKeyError = (message = 'Give each value a key.'): ValidationError => ({
  code: 'ERR_BLANK_KEY',
  message,
});

export const duplicateKeyError = (
  key: string,
  message = 'A key is used twice. Rename or remove one.',
): ValidationError => ({ code: 'ERR_DUPLICATE_KEY', key, message });
