import { driverFor } from './drivers';
import { isRecord } from './drivers/driver';
import { fillRows } from './drivers/rows';
import { controlsIn, findField, isGroupOfFields, LIST, ROW } from './find-field';
import { leave } from './gestures';
import { asPerson, retry, until } from './session';

function assertEditable(field: HTMLElement): void {
  const controls = controlsIn(field);
  const areAll = (selector: string) => controls.length > 0 && controls.every((control) => control.matches(selector));
  if (
    areAll(':disabled,[aria-disabled=true]') ||
    field.querySelector('.euiFormRow__fieldWrapper > [aria-disabled=true]')
  )
    throw new Error('It is disabled.');
  if (areAll('[readonly],[aria-readonly=true]') || field.matches('[aria-readonly=true]'))
    throw new Error('It is read-only.');
}

async function fillField(field: HTMLElement, value: unknown): Promise<void> {
  if (isRecord(value) && isGroupOfFields(field)) return fill(value, field);
  if (field.matches(LIST)) return fillRows(field, value, fillRow);
  await until(() => !field.querySelector('.euiSkeletonText'), 'It has not loaded.');
  assertEditable(field);
  await driverFor(field)(field, value);
  await leave(field);
}

/** A row is given its fields by their labels, or else the value of its only field. */
const fillRow = (row: HTMLElement, item: unknown): Promise<void> =>
  naming(row.getAttribute('aria-label')!, () =>
    fillField(isRecord(item) ? row : (row.querySelector(ROW) ?? row), item),
  );

const naming = (label: string, steps: () => Promise<void>) =>
  steps().catch((cause: Error) => {
    throw new Error(`Could not fill in "${label}". ${cause.message}`, { cause });
  });

async function fill(values: Readonly<Record<string, unknown>>, container: HTMLElement): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const field = await retry(() => findField(label, container));
    await naming(label, () => fillField(field, value));
  }
}

/**
 * Sets fields by their labels, one after another, as a person would. Give each the value that it should then hold; an
 * option can also be given by its label. It waits for a field to appear, so an earlier one may reveal a later one.
 *
 * @example
 * await fillIn({ Name: 'web-1', Tags: ['eu', 'prod'], Enabled: true, Hosts: [{ Port: 9200 }, { Port: 9201 }] });
 */
export const fillIn = (
  values: Readonly<Record<string, unknown>>,
  container: HTMLElement = document.body,
): Promise<void> => asPerson(() => fill(values, container));
