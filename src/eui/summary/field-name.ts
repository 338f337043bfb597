import { getOwn, type Control, type TreeNode } from '../../core/internal';
import { rowNamesOf } from '../rows/row-names';

const INPUT = 'input:not([type=hidden]),select,textarea,[role=switch],[role=textbox]';

const textOf = (element: Element | null | undefined) => element?.textContent?.replace(/\s+/g, ' ').trim();

/** Text that a field was declared with, wherever among its props and its config that may stand. */
function declared({ props, config }: Control, key: string): string | undefined {
  const places = [
    getOwn(props, 'euiFieldProps'),
    props,
    getOwn(props, 'componentProps'),
    config.componentProps,
    config,
  ];
  return places.map((place) => getOwn(place, key)).find((text): text is string => typeof text === 'string');
}

/** What the page calls a field: by a label that can be seen, and by any other means. */
function namesOnPage({ element: given, props, node }: Control): (string | undefined)[] {
  const element = given as HTMLElement | null | undefined;
  if (!element?.isConnected || node.list) return [];
  const inputs = element.matches(INPUT) ? [element] : element.querySelectorAll(INPUT);
  // Several inputs are the options of one field, and their labels are not its own.
  const input = (inputs.length === 1 ? inputs[0] : element) as HTMLInputElement;
  const row = element.parentElement?.matches('.euiFormRow__fieldWrapper') && element.parentElement.parentElement;
  const label = (row && row.querySelector(':scope > * > .euiFormRow__label')) || input.labels?.[0];
  const ids = input.getAttribute('aria-labelledby')?.split(' ');
  const unseen = input.getAttribute('aria-label') ?? undefined;
  return [
    label?.contains(input) && !input.matches('input') ? textOf(label.firstChild as Element) : textOf(label),
    ids?.map((id) => textOf(element.ownerDocument.getElementById(id))).join(' '),
    // A widget with no label falls back on its path.
    unseen === props.path || unseen === node.path ? undefined : unseen,
  ];
}

/** A field's accessible name, also when it is not drawn. */
function nameOf(control: Control): string | undefined {
  const [label, ...others] = namesOnPage(control);
  const names = [declared(control, 'aria-label'), label, declared(control, 'label'), ...others];
  return names.find((name) => name?.trim() && (name !== control.node.path || /^\w+$/.test(name)));
}

/** Names a place for a person, such as "Action 2, URL". It is empty where there is only a path to go by. */
export function placeName(node: TreeNode, holder: Control | undefined, rowWord: string): string {
  const isWholeRow = !!node.parent?.list && holder?.node !== node;
  const name = (holder && !isWholeRow && nameOf(holder)) || '';
  const rows = rowNamesOf(node, rowWord).filter((row) => !name.toLowerCase().includes(row.toLowerCase()));
  return [...rows, name].filter(Boolean).join(', ');
}
