import { driverFor } from './drivers';
import { isRecord } from './drivers/driver';
import { controlsIn, findField, isGroupOfFields } from './find-field';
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

async function fill(values: Readonly<Record<string, unknown>>, container: HTMLElement) {
  for (const [label, value] of Object.entries(values)) {
    const field = await retry(() => findField(label, container));
    try {
      if (isRecord(value) && isGroupOfFields(field)) {
        await fill(value, field);
        continue;
      }
      await until(() => !field.querySelector('.euiSkeletonText'), 'It has not loaded.');
      assertEditable(field);
      await driverFor(field)(field, value);
      await leave(field);
    } catch (cause) {
      throw new Error(`Could not fill in "${label}". ${(cause as Error).message}`, { cause });
    }
  }
}

/**
 * Sets fields by their labels, one after another, as a person would. Give each the value that it should then hold; an
 * option can also be given by its label. It waits for a field to appear, so an earlier one may reveal a later one.
 *
 * @example
 * await fillIn({ Name: 'web-1', Tags: ['eu', 'prod'], Enabled: true, 'Hosts row 2': { Port: 9200 } });
 */
export const fillIn = (
  values: Readonly<Record<string, unknown>>,
  container: HTMLElement = document.body,
): Promise<void> => asPerson(() => fill(values, container));
