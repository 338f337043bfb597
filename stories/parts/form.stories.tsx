import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesValue } from '../support/person';
import { BookmarkForm } from './examples/form';
import source from './examples/form?raw';

/** The browser's own validation is off. To provide a form with no element, use `FormProvider`. */
export default {
  title: 'Form parts/Form',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['nested form'] },
};

export const SubmitAndReset = example(BookmarkForm, source, async (onSave) => {
  await fillIn({ Address: 'https://example.org' });
  await press('Reset');
  await seesValue('Address', 'https://example.com');
  await saves(onSave, { address: 'https://example.com' });
});
