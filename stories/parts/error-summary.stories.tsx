import { expect } from '@storybook/test';
import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { byLabel, click, press, saves, sees, seesNo, type } from '../support/person';
import { Invitation } from './examples/invitation';
import source from './examples/invitation?raw';

export default {
  ...partPage(
    'ErrorSummary',
    'Put it at the top of a long form, and in any form with a `HiddenField` or whole-form rules.',
  ),
  title: 'Form parts/ErrorSummary',
  tags: ['autodocs'],
};

export const FieldErrors = example(Invitation, source, async (onSave) => {
  await press('Save');
  await click('link', 'Email: Enter a value.');
  await expect(await byLabel('Email')).toHaveFocus();
  await type('Email', 'ops@example.com');
  await seesNo('Email: Enter a value.');
  await sees('Team: Enter a value.');
  await expect(onSave).not.toHaveBeenCalled();
});

const failing = example(Invitation, source, async (onSave) => {
  onSave.mockRejectedValueOnce(new Error('The server is restarting.'));
  await type('Team', 'Ops');
  await type('Email', 'ops@example.com{Enter}');
  await sees('The server is restarting.');
  await saves(onSave, { team: 'Ops', email: 'ops@example.com' });
  await seesNo('The server is restarting.');
});

export const FailedSave = {
  ...failing,
  parameters: { ...failing.parameters, expectedLog: /The submit failed/ },
  tags: ['!autodocs'],
};
