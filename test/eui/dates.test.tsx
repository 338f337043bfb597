import { screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { DatePickerField } from 'hookfields/eui';
import { maxDate, minDate } from 'hookfields/validators';
import moment, { type Moment } from 'moment';
import { describe, expect, it, vi } from 'vitest';
import { fill, input, mountEui, step } from '../support/mount';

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

  it('gives its rules an instant as it reads that itself', async () => {
    const field = <DatePickerField path="a" label="A" showTime validations={[minDate('2020-01-01')]} />;
    const { submit } = mountEui(field, { defaultValue: { a: '2026-03-01T10:00:00.000+0100' } });
    expect((await submit()).isValid).toBe(true);
  });

  it('counts the day of a limit as within it', async () => {
    const validations = [minDate('2026-03-01'), maxDate(new Date(2026, 2, 1))];
    expect(await read('2026-03-01', { validations })).toBe('2026-03-01');
  });

  it.each([
    [{ timeZone: 'Asia/Tokyo' }, '2026-03-01 19:00'],
    [{ timeZone: 'UTC' }, '2026-03-01 10:00'],
    [{ euiFieldProps: { utcOffset: 345 } }, '2026-03-01 15:45'],
    [{ euiFieldProps: { utcOffset: -11, dateFormat: 'DD/MM/YYYY', timeFormat: 'h:mm A' } }, '28/02/2026 11:00 PM'],
  ])('with %j, shows an instant as %j and reads that back', async (props, text) => {
    const a = '2026-03-01T10:00:00.000Z';
    const { form } = mountEui(<DatePickerField path="a" label="A" showTime {...props} />, { defaultValue: { a } });
    expect(input('A')).toHaveValue(text);
    await fill('A', '');
    await fill('A', text);
    expect(form.getFormData()).toEqual({ a });
  });

  it('keeps the time of day in its zone when a day across a change of the clocks is picked', async () => {
    const onChange = vi.fn();
    const field = <DatePickerField path="a" label="A" showTime timeZone="Europe/Paris" euiFieldProps={{ onChange }} />;
    const { form } = mountEui(field, { defaultValue: { a: '2026-03-10T11:00:00.000Z' } });
    await userEvent.click(input('A'));
    await userEvent.click(await screen.findByRole('option', { name: /day-31/ }));
    expect(form.getFormData()).toEqual({ a: '2026-03-31T10:00:00.000Z' });
    await fill('A', '2026-01-05 08:00');
    await fill('A', '2026-03-29 02:30');
    expect(form.getErrors()).toEqual(['The clocks skip this time on that day. Choose another.']);
    expect(onChange.mock.calls.map(([date]) => date.format())).toEqual([
      '2026-03-31T12:00:00+02:00',
      '2026-01-05T08:00:00+01:00',
    ]);
  });

  it.each([
    [{ minDate: moment('2026-03-02') }, '2026-03-01', 'Choose 2026-03-02 or later.'],
    [{ maxDate: moment('2026-03-01') }, '2026-03-01', '2026-03-01'],
    [{ excludeDates: [moment('2026-03-01')] }, '2026-03-01', 'This day is not available. Choose another.'],
    [{ filterDate: (day: Moment) => day.day() > 0 }, '2026-03-01', 'This day is not available. Choose another.'],
    [{ dateFormat: 'DD/MM/YYYY' }, '1/03/2026', '2026-03-01'],
    [{ dateFormat: 'MM.DD.YYYY' }, '3.1.2026', '2026-03-01'],
    [{ dateFormat: 'MM/DD/YYYY' }, '2012-03-01', '2012-03-01'],
    [{ dateFormat: 'MM/DD/YYYY' }, '25/12/2026', 'Enter a date that exists, such as 03/01/2026.'],
    [{ locale: 'de' }, '1. März 2026', '2026-03-01'],
  ])('holds typed text to %j', async (euiFieldProps, text, expected) => {
    expect(await read(text, { euiFieldProps })).toBe(expected);
  });

  it('judges its value again when a limit moves', async () => {
    const from = (day: string) => <DatePickerField path="a" label="A" euiFieldProps={{ minDate: moment(day) }} />;
    const { form, redraw } = mountEui(from('2026-04-01'));
    await fill('A', '2026-03-01');
    expect(form.isValid).toBe(false);
    await redraw(from('2026-02-01'));
    expect(form.getErrors()).toEqual([]);
  });

  it('leaves the keys to the text while the calendar is closed, and opens it in its own locale', async () => {
    moment.defineLocale('nl', { weekdaysMin: 'zo ma di wo do vr za'.split(' '), week: { dow: 1 } });
    moment.locale('en');
    const { onSubmit } = mountEui(<DatePickerField path="a" label="A" locale="nl" />, {
      defaultValue: { a: '2026-03-01' },
    });
    await step(() => input('A').focus());
    await userEvent.keyboard('{End}{ArrowLeft}{Backspace}2{Enter}');
    expect(onSubmit.mock.calls).toEqual([[{ a: '2026-03-21' }, true]]);
    await userEvent.keyboard('{ArrowDown}');
    await expect.poll(() => document.querySelector('.react-datepicker__day-names')?.textContent).toMatch(/^ma/);
  });
});
