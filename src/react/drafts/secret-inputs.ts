import type { SecretTest } from '../../core/internal';
import { eventTarget } from '../history/text-box';

/** A password that is revealed is a text input, which the other two give away. */
const SECRET = 'input[type=password],input[type=file],.euiFieldPassword,[autocomplete$=-password]';

/** Looks at a field's element. For a field that has named none, it goes by the input that was typed in, or has its value. */
export const isShownAsSecret: SecretTest = (field, moment) => {
  const element = field.element as Partial<HTMLElement> | null | undefined;
  if (element?.matches?.(SECRET) || (element?.firstChild && element.querySelector!(SECRET))) return true;
  if (element?.matches || moment === 'join' || typeof document === 'undefined') return false;
  if (moment === 'input') return !!eventTarget()?.matches(SECRET);
  return (
    !!field.value && [...document.querySelectorAll<HTMLInputElement>(SECRET)].some(({ value }) => value === field.value)
  );
};
