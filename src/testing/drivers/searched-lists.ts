import { all, textOf } from '../find-field';
import { click, focus, pressKey, replaceText } from '../gestures';
import { propsAround } from '../react-props';
import { until } from '../session';
import { assertEnabled, findChoice, getChoice, listOf, type Choice, type Driver } from './driver';

interface EuiOption {
  label: string;
  key?: string;
  value?: unknown;
  disabled?: boolean;
  checked?: string;
  options?: EuiOption[];
}

interface ComboBoxProps {
  options: EuiOption[];
  selectedOptions: EuiOption[];
  isCaseSensitive: boolean;
  isLoading?: boolean;
  async?: boolean;
  onCreateOption?: unknown;
}

const toChoices = (options: EuiOption[]) =>
  options
    .flatMap((option) => option.options ?? option)
    .map(({ label, key, value = key, disabled, checked }) => ({
      key: value === undefined ? undefined : String(value),
      label,
      isDisabled: disabled,
      isOn: checked === 'on',
    }));

/** An option's element, if the list has drawn it. Options that share a label are told apart by their order. */
function drawn(list: HTMLElement | null, choice: Choice, choices: Choice[]): HTMLElement | undefined {
  const nth = choices.filter(({ label }) => label === choice.label).indexOf(choice);
  const isIt = (option: HTMLElement) =>
    all(option, '*').some(
      (part) => part.title === choice.label || (!part.matches('mark') && textOf(part) === choice.label.trim()),
    );
  return list ? all(list, '[role=option]').filter(isIt)[nth] : undefined;
}

async function pick(findList: () => HTMLElement | null, choice: Choice, choices: Choice[]) {
  assertEnabled(choice);
  const failure = `A search for "${choice.label}" does not bring that option into view.`;
  await click(await until(() => drawn(findList(), choice, choices), failure));
}

export const comboBox: Driver = async (field, given) => {
  const input = all<HTMLInputElement>(field, '[role=combobox]')[0]!;
  const props = () => propsAround<ComboBoxProps>(input, 'options', 'selectedOptions', 'isCaseSensitive')!;
  const held = () => toChoices(props().selectedOptions);
  const findList = () => field.ownerDocument.getElementById(input.getAttribute('aria-controls') ?? '');
  const ready = () => until(() => !props().isLoading, 'It is still loading its options, or checking an entry.');

  async function search(text: string) {
    if (input.value !== text) await replaceText(input, text);
    if (props().async) await ready();
    return toChoices(props().options);
  }

  /** False if a rule has refused the entry, which then stays in the input with its error. */
  async function add(value: unknown): Promise<boolean> {
    const offered = await search('');
    const text = findChoice(offered, value)?.label ?? String(value);
    const found = await search(text);
    const count = held().length;
    const choice = findChoice(found, value) ?? (props().onCreateOption ? undefined : getChoice(offered, value));
    if (choice && choice.label !== text) await search(choice.label);
    if (choice) await pick(findList, choice, found);
    else await pressKey(input, 'Enter');
    if (held().length === count) await ready();
    return held().length > count;
  }

  const wanted = listOf(given);
  await focus(input);
  // Entries that are in their place stay. Backspace in an empty input takes the last one away.
  const firstWrong = held().findIndex(
    (choice, index) => index >= wanted.length || !findChoice([choice], wanted[index]),
  );
  const surplus = firstWrong < 0 ? 0 : held().length - firstWrong;
  if (input.value) await replaceText(input, '');
  for (let count = 0; count < surplus; count++) await pressKey(input, 'Backspace');
  // A box for one value shows it as text, of which Backspace leaves the rest.
  if (input.value) await replaceText(input, '');
  for (const value of wanted.slice(held().length)) if (!(await add(value))) break;
};

export const selectable: Driver = async (field, given) => {
  const root = all(field, '.euiSelectable')[0]!;
  const search = root.querySelector('input');
  const choices = toChoices(propsAround<{ options: EuiOption[] }>(root, 'options')!.options);
  const wanted = listOf(given).map((value) => getChoice(choices, value));
  const wrong = choices.filter((choice) => choice.isOn !== wanted.includes(choice));
  // Those to take away come first: where only one can be chosen, choosing takes the other away.
  for (const choice of wrong.sort((a, b) => Number(b.isOn) - Number(a.isOn))) {
    if (search && !drawn(root, choice, choices)) await replaceText(search, choice.label);
    await pick(() => root, choice, choices);
  }
  if (search?.value) await replaceText(search, '');
};
