import { all, LIST } from '../find-field';
import { click } from '../gestures';
import { isEmpty, wants } from './driver';

/** The parts of a list that are its own, and not those of a list in one of its rows. */
const partsOf = (list: HTMLElement, selector: string) =>
  all(list, selector).filter((part) => part.closest(LIST) === list);

/** A row's name ends with its number. */
const numberOf = (row: HTMLElement) => Number(/\d+$/.exec(row.getAttribute('aria-label') ?? '')?.[0]);

/** Presses a button of the list, if it can be. */
async function press(button: HTMLElement | undefined): Promise<boolean> {
  const isEnabled = !!button && !button.matches(':disabled');
  if (isEnabled) await click(button);
  return isEnabled;
}

/** Turns the pages until a row is drawn. */
async function reach(list: HTMLElement, number: number): Promise<HTMLElement | undefined> {
  const find = () => partsOf(list, '[data-row]').find((row) => numberOf(row) === number);
  const isBehind = partsOf(list, '[data-row]').some((row) => numberOf(row) > number);
  const turn = `[data-test-subj=pagination-button-${isBehind ? 'previous' : 'next'}]`;
  while (!find() && (await press(partsOf(list, turn)[0])));
  return find();
}

/** Adds or removes rows at the end until there is one for each item, and fills each in. */
export async function fillRows(
  list: HTMLElement,
  value: unknown,
  fillRow: (row: HTMLElement, item: unknown) => Promise<void>,
): Promise<void> {
  const items = isEmpty(value) ? [] : value;
  if (!Array.isArray(items)) throw wants('a list of rows', value);
  for (const [index, item] of items.entries()) {
    if (!(await reach(list, index + 1))) await press(partsOf(list, '[data-row-add]')[0]);
    const row = await reach(list, index + 1);
    if (!row) throw new Error(`Row ${index + 1} cannot be added.`);
    await fillRow(row, item);
  }
  for (let row; (row = await reach(list, items.length + 1));) {
    const remove = partsOf(list, '[data-row-action$=-remove]').find((button) => row!.contains(button));
    if (!(await press(remove))) throw new Error(`Row ${items.length + 1} cannot be removed.`);
  }
}
