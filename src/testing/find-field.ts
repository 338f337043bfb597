import { inView } from './in-view';

const CONTROL =
  'input:not([type=hidden],[aria-hidden=true]),select,textarea,[role=switch],[role=textbox],.euiSuperSelectControl';
export const GROUP = 'fieldset,[role=group],[role=radiogroup],[data-row]';
export const ROW = '.euiFormRow';
/** A widget's own fieldset has a role, and a list's has none. */
export const LIST = 'fieldset.euiFormRow:not([role])';

interface Labelled {
  label: string;
  /** A widget's whole row, a control that stands alone or is one part of a widget, or a group of fields. */
  element: HTMLElement;
  isPart: boolean;
}

export const textOf = (node: Node | null | undefined): string => (node?.textContent ?? '').replace(/\s+/g, ' ').trim();

export const all = <Found extends HTMLElement = HTMLElement>(scope: ParentNode, selector: string): Found[] => [
  ...(scope instanceof Element && scope.matches(selector) ? [scope as Found] : []),
  ...scope.querySelectorAll<Found>(selector),
];

export const controlsIn = (scope: HTMLElement): HTMLElement[] => all(scope, CONTROL);

export const quoted = (words: readonly unknown[]): string => words.map((word) => JSON.stringify(word)).join(', ');

/** The elements that an attribute such as `aria-labelledby` points at. */
export const pointedAt = (element: HTMLElement, attribute: string): HTMLElement[] =>
  (element.getAttribute(attribute) ?? '').split(' ').flatMap((id) => element.ownerDocument.getElementById(id) ?? []);

const childOf = (parent: Element | undefined, selector: string) =>
  [...(parent?.children ?? [])].find((child) => child.matches(selector));

const labelOfRow = (row: HTMLElement) => textOf(childOf(childOf(row, '.euiFormRow__labelWrapper'), 'label,legend'));

/** A label's own words. One that is wrapped around a select also holds the options. */
const wordsOf = (label: HTMLElement, control: HTMLElement) =>
  label.contains(control) ? textOf(label).replace(textOf(control), '').trim() : textOf(label);

/** A table's cell is named like "Host 2, Port", and also goes by its column alone. */
function columnOf(element: HTMLElement): string {
  const name = element.getAttribute('aria-label');
  const start = `${element.closest('tr[data-row]')?.getAttribute('aria-label')}, `;
  return name?.startsWith(start) ? name.slice(start.length) : '';
}

function labelsOf(element: HTMLElement): string[] {
  return [
    ...[...((element as HTMLInputElement).labels ?? [])].map((label) => wordsOf(label, element)),
    pointedAt(element, 'aria-labelledby').map(textOf).join(' '),
    element.getAttribute('aria-label') ?? '',
    textOf(childOf(element, 'legend')),
    columnOf(element),
  ].filter(Boolean);
}

function labelled(container: HTMLElement): Labelled[] {
  const rows = all(container, ROW).map((element) => ({ label: labelOfRow(element), element, isPart: false }));
  const others = all(container, `${CONTROL},${GROUP}`).flatMap((control) => {
    const row = control.closest<HTMLElement>(ROW);
    const rowLabel = row ? labelOfRow(row) : '';
    // In a row with no label, as a switch's or a table cell's, the first control names the whole.
    const namesRow = row && !rowLabel && control === all(row, `${CONTROL},${GROUP}`)[0];
    return labelsOf(control)
      .filter((label) => label !== rowLabel)
      .map((label) => ({ label, element: namesRow ? row : control, isPart: !!row && !namesRow && !row.matches(LIST) }));
  });
  return [...rows.filter(({ label }) => label), ...others];
}

function notFound(label: string, known: Labelled[]): Error {
  const labels = new Set(known.filter(({ isPart }) => !isPart).map(({ label }) => label));
  const advice = labels.size ? `The labels are: ${quoted([...labels])}.` : 'There are no fields here.';
  return new Error(`No field has the label "${label}". ${advice}`);
}

/** The one field in view that has exactly this label. */
export function findField(label: string, container: HTMLElement): HTMLElement {
  const known = labelled(container);
  // A row's name starts in lower case where it is also read in the middle of a sentence.
  const matches = known.filter((one) =>
    one.element.matches('[data-row]') ? one.label.toLowerCase() === label.toLowerCase() : one.label === label,
  );
  if (!matches.length) throw notFound(label, known);
  // An option or a part of one widget may be called like another widget.
  const shown = (isPart: boolean) =>
    inView([...new Set(matches.filter((one) => one.isPart === isPart).map(({ element }) => element))]);
  const wholes = shown(false);
  const elements = wholes.length ? wholes : shown(true);
  if (!elements.length) throw new Error(`The field "${label}" is hidden. First open the tab or section that holds it.`);
  const innermost = elements.filter((outer) => !elements.some((inner) => inner !== outer && outer.contains(inner)));
  if (innermost.length === 1) return innermost[0]!;
  throw new Error(
    `${innermost.length} fields have the label "${label}". Pass the container of one, or name its group: { 'Row 2': { '${label}': … } }.`,
  );
}

/** Whether it holds fields of their own, as a row of a list does. */
export const isGroupOfFields = (element: HTMLElement): boolean =>
  element.matches(GROUP) && (!element.matches(ROW) || !!element.querySelector(ROW));
