import { screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { UseField } from 'hookfields';
import { ArrayRows, NumberField } from 'hookfields/eui';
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
});
