import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, sees, seesNo, seesValue } from '../support/person';
import { Tags } from './examples/unsaved-changes';
import source from './examples/unsaved-changes?raw';

/** With `useLeaveGuard`, the flyout asks before it closes on unsaved edits, and so does the browser's tab. */
export default {
  title: 'Patterns/Unsaved changes',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['confirm', 'modal', 'flyout', 'close', 'leave', 'discard'] },
};

const close = () => press('Close this dialog');

export const AFlyoutAsks = example(Tags, source, async (onSave) => {
  await press('Create a tag');
  await fillIn({ Name: 'urgent' });
  await close();
  await sees('Discard your changes?');
  await press('Keep editing');
  await seesValue('Name', 'urgent');
  await close();
  await press('Discard');
  await seesNo('New tag');

  await press('Create a tag');
  await close();
  await seesNo('New tag');

  await press('Create a tag');
  await fillIn({ Name: 'later' });
  await saves(onSave, { name: 'later' });
  await seesNo('New tag');
});
