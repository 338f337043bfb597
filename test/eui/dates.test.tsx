import { screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { DatePickerField } from 'hookfields/eui';
import { maxDate, minDate } from 'hookfields/validators';
import { describe, expect, it } from 'vitest';
import { fill, input, mountEui } from '../support/mount';

const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
const { noon, skipped } = {
  'America/Los_Angeles': { noon: '2026-03-01T20:00:00.000Z', skipped: '2026-03-08 02:30' },
  'Pacific/Auckland': { noon: '2026-02-28T23:00:00.000Z', skipped: '2026-09-27 02:30' },
}[zone]!;

async function read(text: string, props = {}) {
  const { form, submit } = mountEui(<DatePickerField path="a" label="A" {...props} />);
  await fill('A', text);
  return (await submit()).data.a ?? form.getErrors()[0];
}

describe(`dates in ${zone}`, () => {
  it.each([
    '2026-03-01',
    ' 2026/3/1 ',
    '1.3.2026',
    '1 Mar 2026',
    'March 1st, 2026',
    '２０２６年３月１日',
    '20260301',
    '2026-03-01T23:30:00-08:00',
  ])('reads %j as the same day', async (text) => expect(await read(text)).toBe('2026-03-01'));

  it.each([
    ['25/12/2026', '2026-12-25'],
    ['01/03/2026', 'The day and the month could be either way round. Write it like 2026-03-01.'],
    ['2026-02-29', 'Enter a date that exists, such as 2026-03-01.'],
    ['1/3/26', 'Enter a date that exists, such as 2026-03-01.'],
  ])('gives %j as %j', async (text, expected) => expect(await read(text)).toBe(expected));

  it('shows a stored day as it is, and picks the day that was clicked', async () => {
    const { form } = mountEui(<DatePickerField path="a" label="A" />, { defaultValue: { a: '2026-03-01' } });
    expect(input('A')).toHaveValue('2026-03-01');
    await userEvent.click(input('A'));
    await userEvent.click(await screen.findByRole('option', { name: /day-17/ }));
    expect(form.getFormData()).toEqual({ a: '2026-03-17' });
  });

  it('shows an error for a stored value that is no date', async () => {
    const { form } = mountEui(<DatePickerField path="a" label="A" />, { defaultValue: { a: 'soon' } });
    await expect.poll(form.getErrors).toEqual(['Enter a date that exists, such as 2026-03-01.']);
    expect(input('A')).toHaveValue('soon');
  });

  it.each([
    ['2026-03-01 12:00', noon],
    ['1 Mar 2026, 12:00 pm', noon],
    [skipped, 'The clocks skip this time on that day. Choose another.'],
  ])('reads %j in local time', async (text, expected) => expect(await read(text, { showTime: true })).toBe(expected));

  it('counts the day of a limit as within it', async () => {
    const validations = [minDate('2026-03-01'), maxDate(new Date(2026, 2, 1))];
    expect(await read('2026-03-01', { validations })).toBe('2026-03-01');
  });
});
