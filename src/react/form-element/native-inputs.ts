import type { Store } from '../../core/internal';

type Input = HTMLInputElement;

const isToggle = ({ type }: Input) => type === 'checkbox' || type === 'radio';

/**
 * Does a reset's work on the elements themselves, and then draws the fields over that. A browser would do it after
 * React has drawn, and leave a box or a select showing something else than its field holds.
 */
export function resetInputs({ batch, values }: Store, element: HTMLElement): void {
  for (const option of element.querySelectorAll('option')) option.selected = option.defaultSelected;
  for (const input of element.querySelectorAll<Input>('input,textarea')) {
    if (isToggle(input)) input.checked = input.defaultChecked;
    else if (input.value !== input.defaultValue) input.value = input.defaultValue;
  }
  batch.run(() => values.live.items.forEach((control) => control.notify()));
}

/** What tells React of a change that was made to an input before React was there, if one was. */
function replayOf(input: Input): (() => void) | undefined {
  const { value, checked } = input;
  if (isToggle(input)) {
    if (checked === input.defaultChecked || (input.type === 'radio' && !checked)) return;
    return () => ((input.checked = !checked), input.click());
  }
  // A copy holds the drawn value as the browser tidies it, such as a number input's text that is no number.
  const asDrawn = input.cloneNode(true) as Input;
  if (input.tagName === 'SELECT') (asDrawn as Element as HTMLSelectElement).innerHTML = input.innerHTML;
  else if (input.type !== 'file') asDrawn.value = input.defaultValue;
  if (input.type === 'file' || asDrawn.value === value) return;
  return () => {
    // React ignores an event unless the value has changed behind the setter that it puts on the element.
    input.value = asDrawn.value;
    Reflect.set(Object.getPrototypeOf(input), 'value', value, input);
    input.dispatchEvent(new Event('change', { bubbles: true }));
  };
}

/** Notes what a person or an autofill has entered in server-rendered inputs. Returns what hands that to their fields. */
export function noteEarlyInput(element: HTMLElement): () => void {
  const replays = [...element.querySelectorAll<Input>('input,textarea,select')].map(replayOf);
  return () => replays.splice(0).forEach((replay) => replay?.());
}
