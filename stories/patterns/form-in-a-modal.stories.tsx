import { expect } from '@storybook/test';
import { example, guide } from '../support/guide';
import { press, saves, seesError, seesValue, type } from '../support/person';
import { Snapshot } from './examples/modal';
import source from './examples/modal?raw';

/** A `Form` inside another submits itself, by its button or by Enter, and never the outer one. */
export default {
  title: 'Patterns/Form in a modal',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['dialog', 'flyout', 'popup'] },
};

export const InsideAForm = example(Snapshot, source, async (onSave) => {
  await press('New repository');
  await press('Create');
  await seesError('Repository name', 'Enter a value.');
  await type('Repository name', 'weekly{Enter}');
  await seesValue('Repository', 'weekly');
  await expect(onSave).not.toHaveBeenCalled();
  await saves(onSave, { repository: 'weekly' });
});
