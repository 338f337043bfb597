import { screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { DateRangeField, DualRangeField, TimeRangeField } from 'hookfields/eui';
import { fillIn, getFieldError } from 'hookfields/testing';
import moment from 'moment';
import { describe, expect, it, vi } from 'vitest';
import { input, mountEui, step } from '../support/mount';

const press = (name: string | RegExp) => step(async () => (await screen.findByRole('button', { name })).click());

describe('a range of dates', () => {
  it('keeps text that is no date, blames that end, and keeps keys that it does not know', async () => {
    const a = { start: '2026-03-01', end: '2026-03-07', id: 7 };
    const { form } = mountEui(<DateRangeField path="a" label="A" />, { defaultValue: { a } });
    await fillIn({ To: '2026-02-30', From: '2 Mar 2026' });
    expect([input('From').value, input('To').value]).toEqual(['2026-03-02', '2026-02-30']);
    expect([input('From').ariaInvalid, input('To').ariaInvalid]).toEqual([null, 'true']);
    await fillIn({ To: '2026-03-09' });
    expect(form.getFormData()).toEqual({ a: { start: '2026-03-02', end: '2026-03-09', id: 7 } });
  });

  it("holds both ends to EUI's limits and format, and draws what EUI adds once", async () => {
    const euiFieldProps = { maxDate: moment('2026-03-31'), dateFormat: 'DD/MM/YYYY', prepend: 'Freeze' };
    const { form } = mountEui(<DateRangeField path="a" label="A" euiFieldProps={euiFieldProps} />);
    await fillIn({ From: '01/03/2026', To: '01/04/2026' });
    expect(getFieldError('A')).toBe('Choose 2026-03-31 or earlier.');
    await fillIn({ To: '02/03/2026' });
    expect(form.getFormData()).toEqual({ a: { start: '2026-03-01', end: '2026-03-02' } });
    expect(screen.getByText('Freeze')).toBeVisible();
  });

  it('takes an end from its calendar', async () => {
    const a = { start: '2026-03-01', end: '2026-03-07' };
    const { form } = mountEui(<DateRangeField path="a" label="A" />, { defaultValue: { a } });
    await userEvent.click(input('To'));
    await userEvent.click(await screen.findByRole('option', { name: /day-17/ }));
    expect(form.getFormData()).toEqual({ a: { ...a, end: '2026-03-17' } });
  });
});

describe('a range of time', () => {
  const a = { start: '2026-03-01T00:00:00.000Z', end: '2026-03-01T01:00:00.000Z' };

  it.each([[{ timeZone: 'Asia/Tokyo' }], [{ euiFieldProps: { utcOffset: 540 } }]])(
    'with %j, shows instants on that clock, and steps by true ones',
    async (props) => {
      const onTimeChange = vi.fn();
      const euiFieldProps = { ...('euiFieldProps' in props && props.euiFieldProps), onTimeChange };
      const { form } = mountEui(<TimeRangeField path="a" label="A" {...props} euiFieldProps={euiFieldProps} />, {
        defaultValue: { a },
      });
      expect(screen.getByText('2026-03-01 09:00')).toBeVisible();
      await press(/quick select/i);
      await press(/next/i);
      const { start } = form.getFormData().a;
      expect(start).toMatch(/^2026-03-01T01:00:00/);
      expect(onTimeChange.mock.calls).toMatchObject([[{ start, isQuickSelection: true }]]);
    },
  );

  it('shows instants on its clock while it is read-only too, and a reversed range as it is', async () => {
    const { form, redraw } = mountEui(<TimeRangeField path="a" label="A" timeZone="Asia/Tokyo" isReadOnly />, {
      defaultValue: { a },
    });
    expect([input('From').value, input('To').value]).toEqual(['2026-03-01 09:00', '2026-03-01 10:00']);
    await redraw(<TimeRangeField path="a" label="A" />);
    await step(() => form.reset({ defaultValue: { a: { start: 'now', end: 'now-1d' } } }));
    expect(input('To')).toHaveValue('now-1d');
  });

  it('steps back from a relative range by true instants, in any zone', async () => {
    const { form } = mountEui(<TimeRangeField path="a" label="A" timeZone="Asia/Tokyo" />, {
      defaultValue: { a: { start: 'now-1h', end: 'now' } },
    });
    await press(/quick select/i);
    await press(/previous/i);
    expect(moment().diff(form.getFormData().a.end, 'hours', true)).toBeCloseTo(1, 1);
  });

  it("tells EUI's handler of typed text, and shows as text what the picker would misstate", async () => {
    const onTimeChange = vi.fn();
    mountEui(<TimeRangeField path="a" label="A" euiFieldProps={{ onTimeChange }} />, {
      defaultValue: { a: { start: 'now-1d/d+8h', end: 'now' } },
    });
    expect(input('From')).toHaveValue('now-1d/d+8h');
    await fillIn({ To: 'now\u22122d' });
    expect(onTimeChange.mock.calls).toEqual([
      [{ start: 'now-1d/d+8h', end: 'now-2d', isInvalid: true, isQuickSelection: false }],
    ]);
    expect(getFieldError('A')).toBe('The range must not end before it starts.');
  });
});

it.each([
  [[5, 500], 'Enter 50 or less.'],
  [[7, 10], 'Count in steps of 5 from 0.'],
  [[5, ''], 'Enter both ends of the range.'],
])('a range of numbers refuses a typed %j', async (ends, message) => {
  const { submit } = mountEui(<DualRangeField path="a" label="A" max={50} step={5} />);
  await fillIn({ A: ends });
  expect([getFieldError('A'), (await submit()).isValid]).toEqual([message, false]);
});
