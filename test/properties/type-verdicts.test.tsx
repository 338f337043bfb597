import { screen } from '@testing-library/react';
import fc from 'fast-check';
import { FIELD_TYPES, validateData, type FieldConfig } from 'hookfields';
import { Field } from 'hookfields/eui';
import moment from 'moment';
import { describe, expect, it } from 'vitest';
import { fill, mountEui, step } from '../support/mount';
import { junk } from './junk';
import { settings, TIME_LIMIT } from './settings';

const TEXTS = `12 12x 1.255 1,5 1e3 -1 0x10 101 30s 1.5gb 3M 5micros 2026-03-01 2026-02-30 01/02/2026 25/12/2026
  2026-03-08T02:30 2026-03-01T23:30:00-08:00 #1ea7fd #1ea7fd80 nope { [1] now now-7d/d now+1d 2026-03-01||+1M`;

const piece = fc.oneof(fc.constantFrom(...TEXTS.split(/\s+/)), fc.constantFrom(0, 5, 7.5, 500, '', null));
const stored = fc.oneof(piece, piece, junk, fc.tuple(piece, piece), fc.record({ start: piece, end: piece }));
const typed = fc
  .array(fc.constantFrom(...TEXTS.split(/\s+/), ...' .,0'), { minLength: 1, maxLength: 2 })
  .map((parts) => parts.join(''));

const limits = { euiFieldProps: { min: 1, max: 20, step: 0.5 } };
const days = { euiFieldProps: { minDate: moment('2026-03-02'), excludeDates: [moment('2026-12-25')] } };

/** The types whose value is read from typed text, with the props that bear on that. */
const PARSED: [type: string, props: object][] = [
  ['number', { locale: 'de', ...limits }],
  ['unit', { locale: 'de', units: 'bytes' }],
  ['unit', limits],
  ['datePicker', days],
  ['datePicker', { showTime: true, timeZone: 'America/Los_Angeles' }],
  ['color', { euiFieldProps: { showAlpha: true } }],
];

const ALL: typeof PARSED = [
  ...Object.values(FIELD_TYPES).map((type): (typeof PARSED)[0] => [type, {}]),
  ...PARSED,
  ['range', { max: 10, step: 5 }],
  ['dualRange', { max: 10 }],
  ['comboBox', { singleSelection: true }],
  ['dateRange', days],
  ['timeRange', { timeZone: 'Asia/Tokyo', euiFieldProps: { maxDate: moment('2026-03-15') } }],
  ['json', { allowsInvalid: true }],
];

/** The widget is drawn by itself, so that its verdict is its own, and not that of a schema. */
function draw(type: string, componentProps: object) {
  const config = { type, componentProps, label: 'A' } as FieldConfig;
  const mounted = mountEui(<Field path="a" config={config} />);
  return { ...mounted, isAccepted: async (data: object) => (await validateData({ a: config }, data)).isValid };
}

describe('a widget and validateData', { timeout: TIME_LIMIT }, () => {
  it.each(ALL)('give one verdict on what is stored for %s (%#)', async (type, props) => {
    const { form, submit, isAccepted } = draw(type, props);
    if (type === 'json' || type === 'code') await screen.findByRole('textbox', {}, { timeout: 10_000 });
    const agree = async (a: unknown) => {
      await step(() => form.reset({ defaultValue: { a } }));
      expect((await submit()).isValid).toBe(await isAccepted({ a }));
    };
    await fc.assert(fc.asyncProperty(stored, agree), settings(25));
  });

  it.each(PARSED)('both accept what is submitted for text typed in %s (%#)', async (type, props) => {
    const { submit, isAccepted } = draw(type, props);
    const agree = async (text: string) => {
      await fill('A', text);
      const { isValid, data } = await submit();
      if (isValid) expect(await isAccepted(data)).toBe(true);
    };
    await fc.assert(fc.asyncProperty(typed, agree), settings(40));
  });
});
