import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { page, press, saves, seesError, seesValue } from '../support/person';
import { Placement } from './examples/dependent-selects';
import source from './examples/dependent-selects?raw';

/** Watch the first choice to get the options of the second, and clear the second when someone changes the first. */
export default {
  title: 'Patterns/Dependent selects',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['cascading'] },
};

export const RegionAndZone = example(Placement, source, async (onSave) => {
  await seesValue('Zone', 'eu-2');
  await fillIn({ Region: 'asia' });
  await press('Save');
  await seesError('Zone', 'Enter a value.');
  await expect(page().queryByRole('option', { name: 'eu-2' })).toBeNull();
  await fillIn({ Zone: 'ap-1' });
  await saves(onSave, { region: 'asia', zone: 'ap-1' });
});
