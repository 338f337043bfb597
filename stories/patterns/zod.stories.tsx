import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesError } from '../support/person';
import { Watermarks } from './examples/zod';
import source from './examples/zod?raw';

/**
 * Any Standard Schema (Zod, Valibot, ArkType) is a rule, for one field or for the whole form. A whole-form schema sees
 * the output, once the fields' own rules pass. It only judges: its transforms do not change the data.
 */
export default {
  title: 'Patterns/Zod schema',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['Valibot', 'Standard Schema', 'resolver'] },
};

export const FieldAndForm = example(Watermarks, source, async (onSave) => {
  await press('Save');
  await seesError('Owner', 'Enter an email address.');
  await fillIn({ Owner: 'ops@example.com', 'Low mark': 85, 'High mark': 80 });
  await seesError('High mark', 'Enter more than the low mark.');
  await fillIn({ 'Low mark': 70 });
  await saves(onSave, { owner: 'ops@example.com', low: 70, high: 80 });
});
