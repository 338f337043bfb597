import { expect } from '@storybook/test';
import { fillIn, getFieldError, submitForm } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { DataViewForm } from './examples/first-form';
import source from './examples/first-form?raw';

/**
 * `hookfields/testing` drives any widget by its label, in a story's `play` and in Testing Library under jsdom. The
 * settings for Vitest and Jest are in `docs/testing.md`. The **Form builder** writes such a story for you.
 *
 * ```ts
 * await submitForm();
 * await expect(getFieldError('Name')).toBe('Enter a value.');
 * await fillIn({ Name: 'Web logs', Indices: ['logs-*'], 'Share with the team': true });
 * await submitForm();
 * await expect(onSave).toHaveBeenCalledWith({ name: 'Web logs', indices: ['logs-*'], isShared: true });
 * ```
 */
export default {
  title: 'Guides/Testing',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: ['fillIn', 'getFieldError', 'submitForm'],
    keywords: ['Jest', 'Vitest', 'play'],
  },
};

/** Open this story from the sidebar to see those steps run. */
export const TheFormUnderTest = example(DataViewForm, source, async (onSave) => {
  await submitForm();
  await expect(getFieldError('Name')).toBe('Enter a value.');
  await fillIn({ Name: 'Web logs', Indices: ['logs-*'], 'Share with the team': true });
  await submitForm();
  await expect(onSave).toHaveBeenCalledWith({ name: 'Web logs', indices: ['logs-*'], isShared: true });
});
