import type { StoryObj } from '@storybook/react';
import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { eventually, press, sees, seesError, seesValue } from '../support/person';
import { Playground } from './playground';

export default {
  title: 'JSON Schema playground',
  component: Playground,
  parameters: { isWide: true, hasInspector: false, controls: { disable: true } },
};

/** Paste a schema and some data, and get the form and its output. */
export const JsonSchemaPlayground: StoryObj = { name: 'JSON Schema playground' };

export const Pasting: StoryObj = {
  tags: ['!dev'],
  async play({ canvasElement }) {
    await fillIn({ Schema: '{ "properties": { "port": { "type": "port" } } }' });
    await sees(/Invalid schema at "#\/properties\/port\/type"/);
    await fillIn({ Schema: '{ "properties": { "port": { "maximum": 9 } } }', Data: '{ "port": 80 }' });
    // The form lags behind the texts, and a press on the one that is about to be replaced is lost with it.
    await seesValue('Port', '80');
    await press('Check');
    await seesError('Port', 'Enter 9 or less.');
    await fillIn({ Port: 8 });
    await eventually(() =>
      expect(canvasElement.querySelector('[data-test-subj=output]')).toHaveTextContent('"port": 8 }'),
    );
  },
};
