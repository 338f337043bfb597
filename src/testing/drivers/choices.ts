import { all, GROUP, textOf } from '../find-field';
import { click, confirm, focus } from '../gestures';
import { until } from '../session';
import { assertEnabled, getChoice, isEmpty, listOf, wants, type Choice, type Driver } from './driver';

interface Button extends Choice {
  element: HTMLElement;
  isOn: boolean;
}

const isOn = (element: HTMLElement) => element.matches(':checked,[aria-checked=true],[aria-pressed=true]');

const toButton = (element: HTMLElement, key: string | null, label: Node | undefined): Button => ({
  element,
  key: key ?? undefined,
  label: textOf(label),
  isOn: isOn(element),
  isDisabled: element.matches(':disabled,[aria-disabled=true]'),
});

const boxesIn = (field: HTMLElement) =>
  all<HTMLInputElement>(field, '[type=radio],[type=checkbox]').map((box) =>
    toButton(box, box.getAttribute('value'), box.labels?.[0]),
  );

async function press(button: Button): Promise<void> {
  assertEnabled(button);
  const before = isOn(button.element);
  await click(button.element);
  if (button.element.isConnected && isOn(button.element) === before)
    throw new Error(`A click on "${button.label}" changes nothing. It may be read-only.`);
}

async function chooseOne(value: unknown, buttons: Button[]): Promise<void> {
  if (isEmpty(value) && !buttons.some(({ key }) => key === '')) {
    if (buttons.some(({ isOn }) => isOn)) throw new Error('Its choice can be changed, but not taken back.');
    return;
  }
  const button = getChoice(buttons, value);
  if (!button.isOn) await press(button);
}

async function chooseSome(value: unknown, buttons: Button[]): Promise<void> {
  const wanted = listOf(value).map((one) => getChoice(buttons, one));
  for (const button of buttons) if (button.isOn !== wanted.includes(button)) await press(button);
}

export const toggle: Driver = async (field, value) => {
  if (typeof value !== 'boolean') throw wants('true or false', value);
  const element = all<HTMLInputElement>(field, 'input,[role=switch]')[0]!;
  if (isOn(element) !== value) await press(toButton(element, null, element.labels?.[0]));
};

/** One box, or a group of check boxes or of radio buttons. */
export const boxes: Driver = (field, value) => {
  const buttons = boxesIn(field);
  if (buttons.length === 1 && !field.matches(GROUP)) return toggle(field, value);
  return (field.querySelector('[type=radio]') ? chooseOne : chooseSome)(value, buttons);
};

export const buttonGroup: Driver = (field, value) => {
  const buttons = all(field, 'button').map((button) => toButton(button, button.getAttribute('data-test-subj'), button));
  return (Array.isArray(value) ? chooseSome : chooseOne)(value, buttons);
};

export const select: Driver = async (field, value) => {
  const list = all<HTMLSelectElement>(field, 'select')[0]!;
  const options = [...list.options].map((option) => toButton(option, option.value, option));
  const wanted = (list.multiple ? listOf(value) : [value ?? '']).map((one) => getChoice(options, one));
  if (options.every((option) => option.isOn === wanted.includes(option))) return focus(list);
  wanted.forEach(assertEnabled);
  await confirm(list, () => {
    list.selectedIndex = -1;
    for (const { element } of wanted) (element as HTMLOptionElement).selected = true;
  });
};

export const superSelect: Driver = async (field, value) => {
  const opened = () => all(field.ownerDocument, '.euiSuperSelect__listbox');
  const others = opened();
  await click(all(field, '.euiSuperSelectControl')[0]!);
  const list = await until(() => opened().find((list) => !others.includes(list)), 'Its list does not open.');
  const options = all(list, '[role=option]').map((option) =>
    toButton(option, option.id, option.querySelector('strong') ?? option),
  );
  const option = getChoice(options, value);
  assertEnabled(option);
  await click(option.element);
  // On closing, the list gives the focus back, and would take it from the next field.
  await until(() => !list.isConnected, 'Its list does not close.');
};
