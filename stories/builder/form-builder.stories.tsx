import type { StoryObj } from '@storybook/react';
import { expect, within } from '@storybook/test';
import { fillIn, getFieldError, submitForm } from 'hookfields/testing';
import { byRole, eventually, press, sees } from '../support/person';
import { Builder as BuilderPage } from './builder';

export default {
  title: 'Form builder',
  render: () => <BuilderPage />,
  parameters: {
    hasInspector: false,
    isWide: true,
    controls: { disable: true },
    keywords: ['generate code', 'playground', 'scaffold'],
  },
};

export const Builder: StoryObj = { tags: ['!test'] };

const seesCode = (file: string, code: string) =>
  eventually(async () => expect(await byRole('region', file)).toHaveTextContent(code));

export const InteractionTest: StoryObj = {
  async play() {
    const [design, trial] = [await byRole('region', 'Design it'), await byRole('region', 'Try it')];
    const lastField = () =>
      within(design)
        .getAllByRole('group', { name: /^(Fields row|field) \d/i })
        .at(-1)!;
    await fillIn({ Host: 'web-1' }, trial);

    await press('Add field');
    await fillIn({ Widget: 'NumberField', Label: 'Port <b>', Validators: ['min'], 'min: limit': 1024 }, lastField());
    await seesCode('server-form.tsx', 'path="portB" label="Port <b>" validations={[min(1024)]}');
    await fillIn({ 'Port <b>': 80 }, trial);
    await submitForm(trial);
    await expect(getFieldError('Port <b>', trial)).toBe('Enter 1024 or more.');
    await sees(/"host": "web-1"/);

    await fillIn({ Widget: 'ToggleField' }, lastField());
    await sees('Remove what does not apply to a ToggleField: min.');
    await seesCode('server-form.tsx', 'portB: boolean;');
    await sees(/"portB": false/);

    await fillIn({ Label: 'Users', Widget: 'ArrayRows' }, lastField());
    await seesCode('server-form.tsx', 'users: { name?: string; }[];');
    await seesCode('server-form.stories.tsx', "toHaveBeenCalledWith({ host: 'db-2', users: [{ name: 'db-2' }] })");
  },
};
