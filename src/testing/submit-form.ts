import { fireEvent } from '@testing-library/dom';
import { all, quoted, textOf } from './find-field';
import { click, settle } from './gestures';
import { inView } from './in-view';
import { asPerson, until } from './session';

const shown = (container: HTMLElement, selector: string) => inView(all(container, selector));

function findButton(container: HTMLElement): HTMLElement | undefined {
  const explicit = shown(container, 'button[type=submit],input[type=submit]');
  const buttons = explicit.length ? explicit : shown(container, 'form button:not([type])');
  if (buttons.length > 1)
    throw new Error(`There are several submit buttons: ${quoted(buttons.map(textOf))}. Pass one, or its container.`);
  if (buttons[0]?.matches(':disabled')) throw new Error(`The submit button "${textOf(buttons[0])}" is disabled.`);
  return buttons[0];
}

/**
 * Presses the submit button in `container`, or submits its form if there is none. With a `SubmitButton`, it waits
 * until the rules have answered and the save has ended.
 *
 * @example
 * await submitForm();
 * expect(onSave).toHaveBeenCalledWith({ name: 'web-1' });
 */
export const submitForm = (container: HTMLElement = document.body): Promise<void> =>
  asPerson(async () => {
    const button = findButton(container);
    const forms = shown(container, 'form');
    if (button) await click(button);
    else if (forms.length === 1) fireEvent.submit(forms[0]!);
    else throw new Error(`There is no submit button, and there are ${forms.length} forms. Pass the container of one.`);
    await settle();
    await until(
      () => !(button?.isConnected && button.matches('[aria-busy=true]')),
      'The submit has not ended. To act during a slow save, click the button yourself.',
    );
  });
