import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { ArrayRows, FormTabs, TextField, ToggleField, UndoButtons, WidgetDefaults } from 'hookfields/eui';
import { expect, it } from 'vitest';
import { fill, input, mountEui, step } from '../support/mount';

const button = (name: string) => screen.getByRole<HTMLButtonElement>('button', { name });
const press = (name: string) => step(() => button(name).click());
const keys = (text: string) => step(() => userEvent.keyboard(text));
const heard = () => document.querySelector('[role=status]')!.textContent;
const UNDO = '{Control>}z{/Control}';

const fields = (
  <>
    <UndoButtons />
    <TextField path="name" label="Name" />
    <TextField path="team" label="Team" />
    <ToggleField path="isOn" label="On" />
  </>
);

it('enables each button while it has something to do, focuses what has changed, and names it', async () => {
  const { onSubmit } = mountEui(fields);
  const disabled = () => [button('Undo').disabled, button('Redo').disabled];
  expect(disabled()).toEqual([true, true]);
  await fill('Name', 'typed');
  await press('Undo');
  expect([disabled(), document.activeElement, heard()]).toEqual([[true, false], input('Name'), 'Undone: Name']);
  await press('Redo');
  expect([disabled(), input('Name').value, heard()]).toEqual([[false, true], 'typed', 'Redone: Name']);
  expect(onSubmit).not.toHaveBeenCalled();
});

it.each(['{Control>}{Shift>}z{/Shift}{/Control}', '{Control>}y{/Control}', '{Meta>}{Shift>}z{/Shift}{/Meta}'])(
  'goes on with the keys from the text box that it has focused, and redoes with %s',
  async (redo) => {
    const { form } = mountEui(fields);
    await fill('Name', 'a');
    await fill('Team', 'b');
    await keys(UNDO);
    await keys(UNDO);
    expect(form.getFormData()).toEqual({ isOn: false });
    await keys(redo);
    expect(form.getFormData()).toEqual({ name: 'a', isOn: false });
  },
);

it('leaves the keys to a text box that is being typed in, and to whatever is outside the form', async () => {
  mountEui(fields);
  const other = document.body.appendChild(document.createElement('form'));
  const isLeft = (target: Element) => step(() => fireEvent.keyDown(target, { key: 'z', ctrlKey: true }));
  await fill('Name', 'a');
  await fill('Team', 'b');
  await press('Undo');
  await keys('typed');
  expect([await isLeft(input('Team')), await isLeft(other)]).toEqual([true, true]);
  expect([await isLeft(screen.getByRole('switch')), input('Team').value]).toEqual([false, '']);
  other.remove();
});

it('gives the keys to the form that was last worked in', async () => {
  const first = mountEui(fields);
  const second = mountEui(fields);
  await step(() => [first, second].forEach(({ form }) => form.setFieldValue('name', 'set')));
  const [box] = screen.getAllByLabelText('Name');
  await step(() => (box!.focus(), box!.blur()));
  await keys(UNDO);
  expect([first, second].map(({ form }) => form.getFormData().name)).toEqual([undefined, 'set']);
});

it('opens the tab of a row that comes back, and goes to the add button when a row goes', async () => {
  const rows = (
    <ArrayRows path="hosts" label="Hosts" itemLabel="host">
      {({ path }, index) => <TextField path={path} label={`Address ${index + 1}`} />}
    </ArrayRows>
  );
  const tabs = [
    { id: 'hosts', name: 'Hosts', content: rows },
    { id: 'general', name: 'General', content: fields },
  ];
  mountEui(<FormTabs tabs={tabs} />, { defaultValue: { hosts: ['a', 'b'] } });
  await press('Remove host 2');
  await step(() => screen.getByRole('tab', { name: 'General' }).click());
  await press('Undo');
  await expect.poll(() => document.activeElement).toBe(input('Address 2'));
  expect([input('Address 2').value, heard()]).toEqual(['b', 'Undone: Host 2, Address 2']);
  await keys('{Control>}y{/Control}');
  await expect.poll(() => document.activeElement).toBe(button('Add host'));
});

it('does nothing in a read-only form', async () => {
  const { form } = mountEui(<WidgetDefaults isReadOnly>{fields}</WidgetDefaults>);
  await step(() => form.setFieldValue('name', 'set'));
  await keys(UNDO);
  expect([button('Undo').disabled, input('Name').value]).toEqual([true, 'set']);
});
