import { expect } from '@storybook/test';
import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { byRole, saves, type } from '../support/person';
import { Described } from './examples/described';
import source from './examples/described?raw';

export default {
  ...partPage('FormRow', '`getFormRow(props)` presets its props, for use as the `component` of `UseField`.'),
  title: 'Form parts/FormRow',
  tags: ['autodocs'],
};

export const WithDescriptions = example(Described, source, async (onSave) => {
  await expect(await byRole('heading', 'Retention')).toBeVisible();
  await type('Policy name', 'logs');
  await type('Maximum age', '30d');
  await saves(onSave, { name: 'logs', maxAge: '30d' });
});
