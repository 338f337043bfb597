import { expect, userEvent } from '@storybook/test';
import { example, guide } from '../support/guide';
import { byLabel, byRole, eventually, press, replace, saves, sees, seesError, seesValue } from '../support/person';
import { Hosts } from './examples/hosts';
import source from './examples/hosts?raw';

/** Use `TableRows` for many small rows, `UseArray` to draw rows in a layout of your own, and `ComboBoxField` for a list of words. */
export default {
  title: 'Form parts/ArrayRows',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['list', 'repeater', 'drag and drop', 'sortable'] },
};

const first = { name: 'es-1', port: 9200 };
const second = { name: 'es-2', port: 9201 };

export const Editing = example(Hosts, source, async (onSave) => {
  await press('Duplicate host 1');
  await expect(await byLabel('Name 2')).toHaveFocus();
  await expect(await byRole('button', 'Add host')).toBeDisabled();
  await press('Save');
  await seesError('Name 2', 'Another row has this value.');
  await replace('Name 2', 'es-3');
  await press('Move host 3 up');
  await saves(onSave, { hosts: [first, second, { name: 'es-3', port: 9200 }] });
});

export const Emptied = {
  ...example(Hosts, source, async (onSave) => {
    await press('Remove host 1');
    await expect(await byLabel('Name 1')).toHaveFocus();
    await press('Remove host 1');
    await sees('No hosts yet.');
    await expect(await byRole('button', 'Add host')).toHaveFocus();
    await saves(onSave, { hosts: [] });
  }),
  tags: ['!autodocs'],
};

export const Dragged = {
  ...example(Hosts, source, async (onSave) => {
    // The drag library reads `keyCode`, which simulated typing leaves out.
    const handle = await byRole('button', 'Drag host 1');
    const key = (keyCode: number) =>
      handle.dispatchEvent(new KeyboardEvent('keydown', { keyCode, bubbles: true, cancelable: true }));
    await userEvent.click(handle);
    key(32);
    await eventually(() => expect(document.body).toHaveTextContent('You have lifted an item'));
    key(40);
    await eventually(() => expect(document.body).toHaveTextContent('to position 2'));
    key(32);
    await seesValue('Name 1', 'es-2');
    await saves(onSave, { hosts: [second, first] });
  }),
  tags: ['!autodocs'],
};
