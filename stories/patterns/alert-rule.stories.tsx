import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import {
  byLabel,
  byRole,
  click,
  eventually,
  hasFocus,
  holdOpen,
  page,
  press,
  saves,
  sees,
  seesError,
  seesValue,
} from '../support/person';
import { AlertRulePage } from './examples/alert-rule/flyout';
import flyout from './examples/alert-rule/flyout?raw';
import messageField from './examples/alert-rule/message-field?raw';
import { CPU_RULE } from './examples/alert-rule/server';
import server from './examples/alert-rule/server?raw';
import tabs from './examples/alert-rule/tabs?raw';

/**
 * A whole product form: a record that loads late, tabs in a flyout's header, a table of conditions, actions whose fields
 * depend on their type, a secret that the server never sends back, a widget of its own, and a read-only mode. The server
 * refuses a webhook that is not on example.com.
 */
export default {
  title: 'Patterns/Edit an alert rule',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['flyout', 'tabs', 'secret', 'read-only', 'server errors'] },
};

const source = Object.entries({
  'flyout.tsx': flyout,
  'tabs.tsx': tabs,
  'message-field.tsx': messageField,
  'server.ts': server,
})
  .map(([name, code]) => `// ${name}\n${code}`)
  .join('\n');

const [email, webhook] = CPU_RULE.actions;

async function open(button: string) {
  await press(button);
  await seesValue('Name', 'High CPU');
}

export const Editing = example(AlertRulePage, source, async (onSave) => {
  onSave.mockResolvedValue(undefined);
  await open('Edit the rule');
  await fillIn({ Name: 'Busy CPU ' });
  await saves(onSave, { ...CPU_RULE, name: 'Busy CPU ' });
  await seesValue('Name', 'Busy CPU');

  await click('tab', 'Conditions');
  await press('Add condition');
  await fillIn({ 'Condition 3, Field': 'system.load', 'Condition 3, Threshold': 8 });
  await click('tab', 'Actions');
  await press('Duplicate action 2');
  await fillIn({ 'action 1': { Type: 'Webhook', URL: 'https://example.com/ops', Token: 's3cret' } });
  const finish = holdOpen(onSave);
  const saved = {
    ...CPU_RULE,
    name: 'Busy CPU',
    conditions: [...CPU_RULE.conditions, { field: 'system.load', operator: 'above', threshold: 8 }],
  };
  const first = { id: 1, type: 'webhook', url: 'https://example.com/ops', message: email!.message };
  const copy = { type: 'webhook', url: 'https://hooks.example.com/cpu' };
  await saves(onSave, { ...saved, version: 5, actions: [{ ...first, token: 's3cret' }, webhook, copy] });
  await fillIn({ 'action 3': { Message: 'Typed meanwhile' } });
  finish();
  await eventually(() => expect(page().getAllByText(/A secret is stored/)).toHaveLength(2));
  await saves(onSave, {
    ...saved,
    version: 6,
    actions: [{ ...first, hasToken: true }, webhook, { ...copy, id: 3, hasToken: false, message: 'Typed meanwhile' }],
  });
});

export const Errors = {
  ...example(AlertRulePage, source, async (onSave) => {
    onSave.mockResolvedValue(undefined);
    await open('Edit the rule');
    await click('tab', 'Actions');
    await fillIn({ URL: 'hooks' });
    await click('tab', 'Conditions');
    await fillIn({ 'Condition 2, Threshold': 'half' });
    await click('tab', 'General');
    await press('Save');
    await hasFocus('Condition 2, Threshold');
    await byRole('tab', 'Actions 1 error');
    await fillIn({ 'Condition 2, Threshold': 256 });
    await click('link', /^Action 2, URL: /);
    await hasFocus('URL');
    await expect(onSave).not.toHaveBeenCalled();

    await fillIn({ URL: 'https://hooks.example.org' });
    await click('tab', 'General');
    await press('Save');
    await hasFocus('URL');
    await seesError('URL', 'This host is not on the allowed list.');

    onSave.mockRejectedValueOnce(new Error('The server is restarting.'));
    await press('Save');
    await eventually(() =>
      expect(document.activeElement).toHaveTextContent(/^The form could not be saved.*restarting/),
    );
  }),
  tags: ['!autodocs'],
};
Errors.parameters = { ...Errors.parameters, expectedLog: /The submit failed/ };

export const ReadOnly = {
  ...example(AlertRulePage, source, async () => {
    await open('View it');
    await expect(await byLabel('Name')).toHaveAttribute('readonly');
    await click('tab', 'Actions');
    await sees('URL');
    await expect(page().queryByRole('button', { name: /^(Save|Add|Remove|Duplicate)/ })).toBeNull();
  }),
  tags: ['!autodocs'],
};
