import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { Visits } from '../hooks/examples/use-form-draft';
import source from '../hooks/examples/use-form-draft?raw';
import { example, guide } from '../support/guide';
import { hasFocus, press, seesNo, seesValue } from '../support/person';

/** It says when the draft was stored. After either answer, the focus goes to the next control. */
export default {
  title: 'Form parts/DraftCallout',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['autosave', 'restore', 'recover'] },
};

export const Discarded = example(Visits, source, async () => {
  await fillIn({ Name: 'Company mail' });
  await press('Leave and come back');
  await press('Discard');
  await seesNo('You have an unsaved draft');
  await hasFocus('Name');
  await seesValue('Name', 'Mail');
  await expect(sessionStorage.getItem('connector:mail')).toBeNull();
});
