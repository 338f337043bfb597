import { expect } from '@storybook/test';
import { example, guide } from '../support/guide';
import { byRole, eventually, press, saves, sees } from '../support/person';
import { Review } from './examples/own-widget';
import source from './examples/own-widget?raw';

/**
 * A widget is a component that takes `field`. It draws `field.value`, and calls `field.setValue`, or `field.onChange`
 * with an input's event.
 *
 * - `getFieldValidityAndErrorMessage(field)` gives the error to show, and holds a new one back while someone types.
 * - `field.ref` takes the control, or an element around it, for a failed submit to focus.
 * - `field.onBlur` ends the wait for an error, and drives `validateOn: 'blur'`.
 *
 * To declare the field inside the component, call `useField({ path })`, which returns the same `field`.
 */
export default { title: 'Guides/Your own widget', tags: ['autodocs'], parameters: { docs: { ...guide } } };

export const Stars = example(Review, source, async (onSave) => {
  await press('Save');
  await sees('Give a rating.');
  await eventually(async () => expect(await byRole('button', '1')).toHaveFocus());
  await press('3');
  await saves(onSave, { stars: 3 });
});
