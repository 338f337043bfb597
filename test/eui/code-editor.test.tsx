import { screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { CodeEditorField } from 'hookfields/eui';
import { describe, expect, it } from 'vitest';
import { mountEui } from '../support/mount';
import { captureLogs } from '../support/spies';

const editor = () => screen.findByRole('textbox', {}, { timeout: 10_000 });

describe('a code editor', () => {
  it('undoes what was typed, and never the text that was loaded', async () => {
    const { form } = mountEui(<CodeEditorField path="a" label="A" language="yaml" />, { defaultValue: { a: 'a: 1' } });
    await userEvent.click(await editor());
    await userEvent.keyboard('{End}2');
    expect(form.getFormData()).toEqual({ a: 'a: 12' });
    await userEvent.keyboard('{ControlOrMeta>}zzz{/ControlOrMeta}');
    expect(form.getFormData()).toEqual({ a: 'a: 1' });
  });

  it('edits plain text when its language cannot be loaded', async () => {
    const logs = captureLogs();
    const language = () => Promise.reject(new Error('offline'));
    const { form } = mountEui(<CodeEditorField path="a" label="A" language={language} />);
    await userEvent.type(await editor(), 'x');
    expect(form.getFormData()).toEqual({ a: 'x' });
    expect(logs).toContainEqual(expect.stringContaining('language could not be loaded'));
  });
});
