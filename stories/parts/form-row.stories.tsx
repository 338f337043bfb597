import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { byRole, saves } from '../support/person';
import { Described } from './examples/described';
import source from './examples/described?raw';

export default {
  ...partPage('FormRow', '`getFormRow(props)` presets its props, for use as the `component` of `UseField`.'),
  title: 'Form parts/FormRow',
  tags: ['autodocs'],
};

export const WithDescriptions = example(Described, source, async (onSave) => {
  await expect(await byRole('heading', 'Retention')).toBeVisible();
  await fillIn({ 'Policy name': 'logs', 'Maximum age': '30d' });
  await saves(onSave, { name: 'logs', maxAge: '30d' });
});
