import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { byRole, eventually, press, saves, seesError } from '../support/person';
import { Invitation } from './examples/invitation';
import source from './examples/invitation?raw';

export default {
  ...partPage('SubmitButton', 'It takes the props of `EuiButton` too.'),
  title: 'Form parts/SubmitButton',
  tags: ['autodocs'],
};

export const Progress = example(Invitation, source, async (onSave) => {
  await press('Save');
  await seesError('Team', 'Enter a value.');
  let finish = () => {};
  onSave.mockReturnValueOnce(new Promise<void>((resolve) => (finish = resolve)));
  await fillIn({ Team: 'Ops', Email: 'ops@example.com' });
  await saves(onSave, { team: 'Ops', email: 'ops@example.com' });
  const button = await byRole('button', 'Save');
  await expect(button).toHaveAttribute('aria-busy', 'true');
  finish();
  await eventually(() => expect(button).toHaveAttribute('aria-busy', 'false'));
});
