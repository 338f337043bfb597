import { all, findField, pointedAt, textOf } from './find-field';

/**
 * The error that the field with this label shows now, or undefined. Several errors come a line each.
 *
 * @example
 * await fillIn({ Port: 0 });
 * expect(getFieldError('Port')).toBe('Enter a whole number from 1 to 65535.');
 */
export function getFieldError(label: string, container: HTMLElement = document.body): string | undefined {
  const field = findField(label, container);
  const row = field.closest<HTMLElement>('.euiFormRow');
  const pointer = field.hasAttribute('aria-errormessage') ? 'aria-errormessage' : 'aria-describedby';
  const errors = row
    ? all(row, '.euiFormErrorText').filter((error) => error.closest('.euiFormRow') === row)
    : field.matches('[aria-invalid=true]')
      ? pointedAt(field, pointer)
      : [];
  return errors.map(textOf).join('\n') || undefined;
}
