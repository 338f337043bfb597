import { EuiFlyout, EuiFlyoutBody } from '@elastic/eui';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { UseField } from 'hookfields';
import { ArrayRows, HiddenField, NumberField, TextField, WidgetDefaults, type ArrayRowsProps } from 'hookfields/eui';
import { useEffect } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { fill, input, mount, mountEui, step } from '../support/mount';

const button = (name: string) => screen.getByLabelText(name);

describe('ArrayRows', () => {
  it('renders no other row for an edit, and mounts nothing again when the first of 200 rows goes', async () => {
    const [drawn, mounted] = [vi.fn(), vi.fn()];
    const Cell = () => (drawn(), useEffect(() => void mounted(), []), null);
    const { form } = mount(
      <ArrayRows path="rows">{({ path }) => <UseField path={path} component={Cell} />}</ArrayRows>,
      { defaultValue: { rows: Array.from({ length: 200 }, (_, i) => i) } },
      { isStrict: false, hasEui: true },
    );
    drawn.mockClear();
    await step(() => form.setFieldValue('rows[7]', 'x'));
    expect(drawn).toHaveBeenCalledOnce();
    await step(() => button('Remove row 1').click());
    expect(mounted).toHaveBeenCalledTimes(200);
    expect(form.getFormData().rows.slice(5, 8)).toEqual([6, 'x', 8]);
  });

  it('moves a row by keyboard with its half-typed text, and keeps the focus on its buttons', async () => {
    mountEui(
      <ArrayRows path="rows">{({ path }, index) => <NumberField path={path} label={`N${index}`} />}</ArrayRows>,
      {
        defaultValue: { rows: [1, 2] },
      },
    );
    await fill('N0', '12x');
    button('Move row 1 down').focus();
    await userEvent.keyboard('{Enter}');
    expect(input('N1')).toHaveValue('12x');
    expect(input('N1')).toHaveAttribute('aria-invalid', 'true');
    expect(button('Move row 2 up')).toHaveFocus();
  });

  it.each([
    [[], 'Add rows: there must be at least 1.'],
    [[1, 2, 3], 'Remove rows: there may be at most 2.'],
  ])('shows its own error for the rows %j', async (rows, message) => {
    const { submit } = mountEui(
      <ArrayRows path="rows" label="Rows" min={1} max={2}>
        {() => null}
      </ArrayRows>,
      { defaultValue: { rows } },
    );
    expect((await submit()).isValid).toBe(false);
    expect(screen.getByRole('group', { name: 'Rows' })).toHaveAccessibleDescription(message);
  });

  const hosts = (props?: Partial<ArrayRowsProps>) => (
    <ArrayRows path="rows" {...props}>
      {({ path }, index) => (
        <>
          <TextField path={`${path}.name`} label={`Name ${index + 1}`} />
          <HiddenField path={`${path}.key`} />
        </>
      )}
    </ArrayRows>
  );
  const buttonNames = () => screen.queryAllByRole('button').map((one) => one.ariaLabel ?? one.textContent);

  it.each([
    ['canAdd', /Add/],
    ['canRemove', /Remove/],
    ['canDuplicate', /Duplicate/],
    ['canMove', /Move|Drag/],
  ])('takes away the buttons of %s, and no others', async (prop, name) => {
    const { redraw } = mountEui(hosts());
    const all = buttonNames();
    await redraw(hosts({ [prop]: false }));
    expect(buttonNames()).toEqual(all.filter((one) => !name.test(one!)));
    expect(buttonNames().length).toBeLessThan(all.length);
  });

  it('has no buttons while it is read-only, and keeps its edits', async () => {
    const within = (isReadOnly: boolean) => <WidgetDefaults isReadOnly={isReadOnly}>{hosts()}</WidgetDefaults>;
    const { redraw } = mountEui(within(false));
    await fill('Name 1', 'Typed');
    await redraw(within(true));
    expect(buttonNames()).toEqual([]);
    expect(input('Name 1')).toHaveValue('Typed');
  });

  it.each(['keepUnknown', 'preserveInput'])('leaves keys out of a duplicate, under %s', async (option) => {
    const row = { id: 7, key: 'k', name: 'a', meta: { version: 2, owner: 'ops' } };
    const { submit } = mountEui(hosts({ omitOnDuplicate: ['id', 'key', 'meta.version'] }), {
      defaultValue: { rows: [row] },
      options: { [option]: true },
    });
    await step(() => button('Duplicate row 1').click());
    expect((await submit()).data).toStrictEqual({ rows: [row, { name: 'a', meta: { owner: 'ops' } }] });
  });

  it('drags a row where it stands in a flyout, with its text', async () => {
    const { form } = mountEui(
      <EuiFlyout aria-label="Hosts" onClose={() => {}}>
        <EuiFlyoutBody style={{ marginTop: 100, transform: 'translateZ(0)' }}>{hosts()}</EuiFlyoutBody>
      </EuiFlyout>,
      { defaultValue: { rows: [{ name: 'a' }, { name: 'b' }] } },
    );
    await step(() => Promise.all(document.getAnimations().map(({ finished }) => finished)));
    await fill('Name 1', 'Typed');
    const row = screen.getByRole('group', { name: 'row 1' });
    const before = row.getBoundingClientRect();
    const key = (keyCode: number) => fireEvent.keyDown(button('Drag row 1'), { keyCode });
    key(32);
    await waitFor(() => expect(document.body).toHaveTextContent('You have lifted an item'));
    expect(row.parentElement).toHaveStyle({ position: 'fixed' });
    expect(row.getBoundingClientRect().left).toBeCloseTo(before.left, 0);
    expect(row.getBoundingClientRect().top).toBeCloseTo(before.top, 0);
    key(40);
    await waitFor(() => expect(document.body).toHaveTextContent('to position 2'));
    key(32);
    await waitFor(() => expect(form.getFormData()).toEqual({ rows: [{ name: 'b' }, { name: 'Typed' }] }));
    expect(row.parentElement!.style.translate).toBe('');
  });
});
