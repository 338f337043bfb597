import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves } from '../support/person';
import { SettingsForm } from './examples/any-value';
import source from './examples/any-value?raw';

/** As a group's `rest`, it shows every key that has no field of its own. */
export default {
  title: 'Schema nodes/anyValue',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['unknown keys', 'free-form', 'additionalProperties'] },
};

export const BesideKnownKeys = example(SettingsForm, source, async (onSave) => {
  await fillIn({ 'Kind of size': 'Text', size: '64mb' });
  await press('Remove shared');
  await saves(onSave, { settings: { name: 'cache', size: '64mb' } });
});
