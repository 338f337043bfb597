import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { byRole, saves } from '../support/person';
import { Described } from './examples/described';
import source from './examples/described?raw';

/** With a `path` or a `field`, it takes the props of `Field` too. */
export default {
  title: 'Form parts/FormRow',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, exports: ['getFormRow'], keywords: ['described form group'] },
};

export const WithDescriptions = example(Described, source, async (onSave) => {
  await expect(await byRole('heading', 'Retention')).toBeVisible();
  await fillIn({ 'Policy name': 'logs', 'Maximum age': '30d' });
  await saves(onSave, { name: 'logs', maxAge: '30d' });
});
