import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import {
  CardRadioGroupField,
  ColorPickerField,
  FilePickerField,
  KeyValueField,
  MultiSelectField,
  NumberField,
  RangeField,
  SelectField,
  TextField,
  ToggleField,
  UnitField,
} from 'hookfields/eui';
import { required } from 'hookfields/validators';
import type { ReactNode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { fill, input, mountEui, step } from '../support/mount';
import { captureLogs } from '../support/spies';

/** What a submit gives for some text: the value, or the message. */
async function read(widget: ReactNode, text: string) {
  const { form, submit } = mountEui(widget);
  await fill('A', text);
  const { data, isValid } = await submit();
  if (!isValid) expect(input('A').value.toLowerCase()).toBe(text.toLowerCase());
  return isValid ? data.a : form.getErrors()[0];
}

const NO_NUMBER = 'Enter a number, such as 1234.5.';
const MISPLACED = 'A separator is out of place. Write it like 1234.5.';

describe('a number', () => {
  it.each([
    ['de', '1,5', 1.5],
    ['de', '1.500', 1500],
    ['de-CH', '1’500.5', 1500.5],
    ['fr', '1\u202f500,5', 1500.5],
    ['en-IN', '1,00,000', 100_000],
    ['ar-EG', '١٢٫٥', 12.5],
    ['de_DE.UTF-8', '1,5', 1.5],
    ['no such locale', '1.5', 1.5],
    ['en', '1,500', 1500],
    ['en', ' 42 ', 42],
    ['en', '\u00a042\u200b', 42],
    ['en', '１２．５', 12.5],
    ['en', '\u22123', -3],
    ['en', '1e3', 1000],
    ['en', '1.', 1],
    ['en', '0', 0],
    ['en', ' ', undefined],
    ['en', '1,5', MISPLACED],
    ['en', '1.2.3', MISPLACED],
    ['en', '12x', NO_NUMBER],
    ['en', '1e', NO_NUMBER],
    ['en', '-', NO_NUMBER],
    ['en', '0x10', NO_NUMBER],
    ['en', '5²', NO_NUMBER],
    ['en', '9007199254740993', 'This number has too many digits to keep exactly. Use fewer.'],
  ])('in %s, %j gives %j', async (locale, text, expected) => {
    expect(await read(<NumberField path="a" label="A" locale={locale} />, text)).toBe(expected);
  });

  it('is valid as 1.5 with no step, in looks too, and ignores the wheel', async () => {
    const { form } = mountEui(<NumberField path="a" label="A" />);
    await userEvent.type(input('A'), '1.50');
    input('A').dispatchEvent(new WheelEvent('wheel', { deltaY: 100, bubbles: true }));
    expect([input('A').value, input('A').matches(':invalid'), form.getFormData().a]).toEqual(['1.50', false, 1.5]);
  });

  it('keeps text that is no number, and its error, in a step that is out of view', async () => {
    const field = <NumberField path="a" label="A" />;
    const { redraw, submit } = mountEui(field, { options: { keepUnmounted: true } });
    await fill('A', '12x');
    await redraw(null);
    expect((await submit()).isValid).toBe(false);
    await redraw(field);
    expect(input('A')).toHaveValue('12x');
  });
});

it.each([
  ['time', '30', '30s'],
  ['time', ' 30 MS ', '30ms'],
  ['time', '３０ｈ', '30h'],
  ['time', '-1', '-1'],
  ['time', '3M', 'Use one of these units: ms, s, m, h, d.'],
  ['bytes', '1,024\u00a0GB', '1024gb'],
  ['bytes', '1,5gb', MISPLACED],
  ['bytes', '2 GiB', 'Use one of these units: b, kb, mb, gb, tb, pb.'],
] as const)('a %s amount %j gives %j', async (units, text, expected) => {
  expect(await read(<UnitField path="a" label="A" units={units} />, text)).toBe(expected);
});

it.each([
  [' #F80 ', '#ff8800'],
  ['1EA7FD', '#1ea7fd'],
  ['rgb(255, 0, 8)', '#ff0008'],
  ['#12345', 'Enter a colour such as #1ea7fd.'],
])('a colour %j gives %j', async (text, expected) => {
  expect(await read(<ColorPickerField path="a" label="A" />, text)).toBe(expected);
});

it('a choice keeps its type, and a stored value that is no option is shown and kept', async () => {
  const { form } = mountEui(<SelectField path="a" label="A" options={[1, '1', { value: false, label: 'No' }]} />, {
    defaultValue: { a: 'retired' },
  });
  expect(input('A')).toHaveDisplayValue('retired');
  const values = [];
  for (const index of [0, 1, 2]) {
    await userEvent.selectOptions(input('A'), screen.getAllByRole('option')[index]!);
    values.push(form.getFormData().a);
  }
  expect(values).toEqual([1, '1', false]);
});

it('a file is cleared by a reset, and can be picked again', async () => {
  const { form } = mountEui(<FilePickerField path="a" label="A" />);
  const names = () => form.getFormData().a.map(({ name }: File) => name);
  const pick = () => userEvent.upload(input('A'), new File(['x'], 'key.pem'));
  await pick();
  expect(names()).toEqual(['key.pem']);
  await step(() => form.reset());
  expect([names(), input('A').files!.length, screen.queryByText('key.pem')]).toEqual([[], 0, null]);
  await pick();
  expect(names()).toEqual(['key.pem']);
});

it('a value with a blank key blocks the form, and is not lost', async () => {
  const { form, submit } = mountEui(<KeyValueField path="a" label="A" />, { defaultValue: { a: { k: 'v' } } });
  await fill('Key 1', '');
  await submit();
  expect(form.getErrors()).toEqual(['Give each value a key.']);
  await fill('Key 1', '__proto__');
  expect(JSON.stringify((await submit()).data)).toBe('{"a":{"__proto__":"v"}}');
});

it('a required list of keys and values needs an entry', async () => {
  const { form, submit } = mountEui(<KeyValueField path="a" label="A" validations={[required()]} />);
  await submit();
  expect(form.getErrors()).toEqual(['Enter a value.']);
});

it("a handler in euiFieldProps runs beside the widget's own", async () => {
  const onChange = vi.fn();
  expect(await read(<TextField path="a" label="A" euiFieldProps={{ onChange }} />, 'x')).toBe('x');
  expect(onChange).toHaveBeenCalledOnce();
});

it.each([
  [<NumberField path="a" label="A" locale="de" />, '1.255', '1,255', 1.256],
  [<UnitField path="a" label="A" locale="de" />, '1.255 s', '1,255', '1.256s'],
])('a stored value is shown in the notation in which it is read (%#)', async (widget, a, text, edited) => {
  const { form } = mountEui(widget, { defaultValue: { a } });
  expect(input('A')).toHaveValue(text);
  await fill('A', '1,256');
  expect(form.getFormData()).toEqual({ a: edited });
});

it.each([
  [<RangeField path="a" label="A" />, 'abc'],
  [<RangeField path="a" label="A" max={10} />, 11],
  [<ToggleField path="a" label="A" />, 'true'],
  [<TextField path="a" label="A" />, { b: 1 }],
])('a stored value that the widget would misstate is not submitted (%#)', async (widget, a) => {
  expect((await mountEui(widget, { defaultValue: { a } }).submit()).isValid).toBe(false);
});

describe("EUI's props", () => {
  const units = ['s', { value: 'd', isDisabled: true }];
  it.each([
    [<NumberField path="a" label="A" locale="de" euiFieldProps={{ min: 0.5 }} />, '0', 'Enter 0,5 or more.'],
    [<NumberField path="a" label="A" euiFieldProps={{ step: 0.1 }} />, '0.3', 0.3],
    [<RangeField path="a" label="A" max={10} euiFieldProps={{ showInput: true }} />, '500', 'Enter 10 or less.'],
    [
      <RangeField path="a" label="A" step={5} euiFieldProps={{ showInput: true }} />,
      '7',
      'Count in steps of 5 from 0.',
    ],
    [<UnitField path="a" label="A" units={units} />, '3d', 'Use one of these units: s.'],
    [<ColorPickerField path="a" label="A" euiFieldProps={{ format: 'rgba' }} />, '0, 255, 8', '#00ff08'],
    [<ColorPickerField path="a" label="A" euiFieldProps={{ showAlpha: true }} />, '0, 255, 8, 0.5', '#00ff0880'],
    [<ColorPickerField path="a" label="A" />, '#00ff0880', 'Enter a colour such as #1ea7fd.'],
  ])('hold for typed text (%#)', async (widget, text, expected) => expect(await read(widget, text)).toBe(expected));

  it('reach both parts of a unit', async () => {
    const { redraw } = mountEui(<UnitField path="a" label="A" euiFieldProps={{ disabled: true }} />, {
      defaultValue: { a: '30s' },
    });
    expect(input('A unit')).toBeDisabled();
    await redraw(<UnitField path="a" label="A" euiFieldProps={{ readOnly: true }} />);
    expect([input('A').value, screen.queryByLabelText('A unit')]).toEqual(['30 seconds', null]);
  });

  it('enable no option that is disabled', () => {
    mountEui(<CardRadioGroupField path="a" label="A" options={units} euiFieldProps={{ disabled: false }} />);
    expect(input('d')).toBeDisabled();
  });

  it('can limit a list to one choice', async () => {
    const widget = (
      <MultiSelectField path="a" label="A" options={['x', 'y']} euiFieldProps={{ singleSelection: true }} />
    );
    const { form } = mountEui(widget, { defaultValue: { a: ['x'] } });
    await userEvent.click((await screen.findAllByRole('option'))[1]!);
    expect(form.getFormData()).toEqual({ a: ['y'] });
  });

  it("let a colour be picked in EUI's rgba format", async () => {
    const { submit } = mountEui(<ColorPickerField path="a" label="A" euiFieldProps={{ format: 'rgba' }} />, {
      defaultValue: { a: '#ff0000' },
    });
    await userEvent.click(input('A'));
    const hue = await screen.findByRole('slider');
    await step(() => fireEvent.change(hue, { target: { value: 120 } }));
    expect(await submit()).toEqual({ isValid: true, data: { a: '#00ff00' } });
  });

  it('warn once where they cannot work', async () => {
    const logs = captureLogs();
    await mountEui(<SelectField path="a" label="A" options={['x']} euiFieldProps={{ multiple: true }} />).redraw();
    expect(logs).toEqual([expect.stringMatching(/euiFieldProps.multiple cannot work on "a".*MultiSelectField/)]);
    expect(input('A').multiple).toBe(false);
  });
});

it('a stored -1 takes no unit', async () => {
  const { form } = mountEui(<UnitField path="a" label="A" units="bytes" />, { defaultValue: { a: '-1' } });
  await userEvent.selectOptions(input('A unit'), 'gb');
  expect(form.getFormData()).toEqual({ a: '-1' });
});
