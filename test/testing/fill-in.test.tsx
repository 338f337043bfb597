import { configure, getConfig, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { UseField, useFormData } from 'hookfields';
import * as W from 'hookfields/eui';
import { fillIn, getFieldError, submitForm } from 'hookfields/testing';
import { eachItem, indexPattern, port, required } from 'hookfields/validators';
import { useState, type ComponentType } from 'react';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { mountEui } from '../support/mount';

// This file runs in a browser, and in jsdom with EUI's test build.

// jsdom applies each style rule of every earlier test to whatever EUI measures. Emotion needs its tags to stay.
afterEach(() => {
  if (navigator.userAgent.includes('jsdom'))
    for (const tag of document.querySelectorAll('style')) tag.replaceChildren();
});

const options = [
  { value: 1, label: 'One' },
  { value: 2, label: 'Two' },
  { value: 3, label: 'Twenty-two' },
];
const many = Array.from({ length: 500 }, (_, value) => ({ value, label: `Item ${value}` }));
const files = [new File(['a'], 'a.pem'), new File(['b'], 'b.pem')];
const loadOptions = async (query: string) => options.filter(({ label }) => label.includes(query));

/** A widget, and the values that it is given one after another. `''` leaves most of them out. */
const CASES: [name: keyof typeof W, props: object, values: unknown[]][] = [
  ['TextField', {}, ['{a}[b]', 'c', '']],
  ['TextAreaField', {}, ['a\nb', '']],
  ['PasswordField', {}, ['a b', 'c']],
  ['SecretField', { isSet: true }, ['a', null, 'b', null, '']],
  ['NumberField', { locale: 'de' }, [1234.5, 0, '']],
  ['UnitField', { units: 'bytes', locale: 'de' }, ['1.5gb', '10kb', '']],
  ['RangeField', {}, [0, 40, 0]],
  ['RangeField', { euiFieldProps: { showInput: true } }, [40, '']],
  ['DualRangeField', {}, [[10, 20], [30, 40], '']],
  [
    'DualRangeField',
    { max: 6, euiFieldProps: { showInput: false } },
    [
      [1, 2],
      [4, 5],
      [0, 1],
    ],
  ],
  ['ToggleField', {}, [true, true, false]],
  ['CheckBoxField', {}, [true, false]],
  ['CheckBoxGroupField', { options }, [[1, 3], [2, 3], []]],
  ['ComboBoxField', {}, [['a', 'b,c'], ['a', 'A'], ['b'], []]],
  ['ComboBoxField', { options: ['logs-old'] }, [['logs', 'logs-old']]],
  ['ComboBoxField', { singleSelection: true }, ['ab', 'ab', 'c', '']],
  ['ComboBoxField', { options: many, isFreeEntry: false }, [[499, 4], [4]]],
  ['ComboBoxField', { options: [{ label: 'All', options }], isFreeEntry: false, singleSelection: true }, [2, 3, '']],
  ['ComboBoxField', { loadOptions, isFreeEntry: false }, [[2, 1]]],
  ['SelectField', { options }, [2, 3, '']],
  ['SuperSelectField', { options }, [2, 3]],
  ['MultiSelectField', { options }, [[1, 3], [2], []]],
  ['RadioGroupField', { options }, [2, 3]],
  ['CardRadioGroupField', { options }, [2, 3]],
  ['ButtonGroupField', { options }, [2, 3]],
  ['MultiButtonGroupField', { options }, [[1, 2], [3], []]],
  ['DatePickerField', { euiFieldProps: { dateFormat: 'DD/MM/YYYY' } }, ['2026-03-01', '']],
  ['DatePickerField', { showTime: true, timeZone: 'Asia/Tokyo' }, ['2026-03-01T23:30:00.000Z']],
  ['DateRangeField', {}, [{ start: '2026-03-01', end: '2026-03-07' }, { start: '2027-01-01', end: '2027-01-01' }, '']],
  ['TimeRangeField', {}, [{ start: 'now-7d', end: 'now' }, { start: '2026-03-01||/M', end: 'now/d+8h' }, '']],
  ['ColorPickerField', {}, ['#ff8800', '']],
  ['FilePickerField', { multiple: true }, [files, files.slice(1), []]],
  ['JsonEditorField', {}, ['{\n  "a": [1]\n}', 'true', '']],
  ['CodeEditorField', { language: 'yaml' }, ['a:\n  - b\n', 'c: d']],
  ['KeyValueField', {}, [{ a: '1', b: '2' }, { b: '3' }, {}]],
];

it('has a case for every widget that a person can edit', () => {
  const widgets = Object.keys(W).filter((name) => /.Field$/.test(name) && name !== 'HiddenField');
  expect([...new Set(CASES.map(([name]) => name))].sort()).toEqual(widgets.sort());
});

describe.each(CASES)('%s, case %#', (name, props, values) => {
  const Widget = W[name] as ComponentType<Record<string, unknown>>;

  it('holds each value that it is given, and is not submitted by that', async () => {
    const { form, onSubmit } = mountEui(<Widget path="x" label="Thing" {...props} />);
    for (const value of values) {
      await fillIn({ Thing: value });
      expect(form.getFormData()).toEqual(value === '' ? {} : { x: value });
    }
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('is found by its aria-label, and refuses while it is read-only or disabled', async () => {
    const { form, redraw } = mountEui(<Widget path="x" aria-label="Thing" {...props} isDisabled />);
    await expect(fillIn({ Thing: values[0] })).rejects.toThrow('Could not fill in "Thing". It is disabled.');
    await redraw(<Widget path="x" aria-label="Thing" {...props} isReadOnly />);
    await expect(fillIn({ Thing: values[0] })).rejects.toThrow('read-only');
    await redraw(<Widget path="x" aria-label="Thing" {...props} />);
    await fillIn({ Thing: values[0] });
    expect(form.getFormData()).toEqual({ x: values[0] });
  });
});

describe('fillIn', () => {
  it('takes an option by its label, and names the options when there is no such one', async () => {
    const { form } = mountEui(
      <>
        <W.SelectField path="a" label="A" options={options} />
        <W.ComboBoxField path="b" label="B" options={options} isFreeEntry={false} />
        <W.SuperSelectField path="c" label="C" options={options} />
        <W.CheckBoxGroupField path="d" label="D" options={options} />
      </>,
    );
    await fillIn({ A: 'Two', B: ['Two'], C: 'Two', D: ['Two'] });
    expect(form.getFormData()).toEqual({ a: 2, b: [2], c: 2, d: [2] });
    for (const label of ['A', 'B', 'D', 'C'])
      await expect(fillIn({ [label]: 9 })).rejects.toThrow(
        'It has no option 9. The options are: "One", "Two", "Twenty-two".',
      );
  });

  it('names the labels that exist, and tells a hidden field from a missing one', async () => {
    mountEui(
      <>
        <W.UnitField path="a" label="Timeout" />
        <W.ToggleField path="b" label="Enabled" />
        <div hidden>
          <W.TextField path="c" label="Notes" />
        </div>
      </>,
    );
    await expect(fillIn({ Time: 1 })).rejects.toThrow(
      'No field has the label "Time". The labels are: "Timeout", "Notes", "Enabled".',
    );
    expect(() => getFieldError('Notes')).toThrow('The field "Notes" is hidden.');
  });

  it('waits for a field that an earlier one reveals, and fills plain inputs too', async () => {
    function Proxy() {
      const [{ hasProxy }] = useFormData();
      return hasProxy ? (
        <label>
          Host <UseField path="host" />
        </label>
      ) : null;
    }
    const { form } = mountEui(
      <>
        <W.ToggleField path="hasProxy" label="Use a proxy" />
        <Proxy />
      </>,
    );
    await fillIn({ 'Use a proxy': true, Host: 'squid' });
    expect(form.getFormData()).toEqual({ hasProxy: true, host: 'squid' });
  });

  it('fills an editor that appears while it waits, and that StrictMode then builds again', async () => {
    // As in a story, where nothing pauses after a wait to let React catch up.
    const { asyncWrapper } = getConfig();
    configure({ asyncWrapper: (wait) => wait() });
    onTestFinished(() => configure({ asyncWrapper }));
    let show!: (isShown: boolean) => void;
    function Late() {
      const [isShown, setIsShown] = useState(false);
      show = setIsShown;
      return isShown ? <W.CodeEditorField path="script" label="Script" defaultValue="old" /> : null;
    }
    const { form } = mountEui(<Late />);
    const filling = fillIn({ Script: 'new' });
    show(true);
    await filling;
    expect(form.getFormData()).toEqual({ script: 'new' });
  });

  it('tells rows apart by their group or their container', async () => {
    const { form } = mountEui(
      <W.ArrayRows path="hosts" label="Hosts">
        {({ path }) => <W.TextField path={`${path}.name`} label="Name" />}
      </W.ArrayRows>,
      { defaultValue: { hosts: [{}, {}] } },
    );
    await expect(fillIn({ Name: 'a' })).rejects.toThrow('2 fields have the label "Name".');
    await fillIn({ 'Hosts row 2': { Name: 'b' } });
    await fillIn({ Name: 'a' }, screen.getByRole('group', { name: 'Hosts row 1' }));
    expect(form.getFormData()).toEqual({ hosts: [{ name: 'a' }, { name: 'b' }] });
  });

  it('searches a long list for an option that is not drawn', async () => {
    // EUI complains that jsdom has no room to shorten a found label in.
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { form } = mountEui(<W.MultiSelectField path="items" label="Items" options={many} />);
    await fillIn({ Items: [49, 499] });
    expect(form.getFormData()).toEqual({ items: [49, 499] });
  });

  it('takes turns with user-event in one input, and keeps to its maxLength', async () => {
    const { form } = mountEui(<W.TextField path="a" label="A" euiFieldProps={{ maxLength: 4 }} />);
    await userEvent.type(screen.getByLabelText('A'), 'old');
    await fillIn({ A: 'new' });
    await userEvent.type(screen.getByLabelText('A'), '!');
    expect(form.getFormData()).toEqual({ a: 'new!' });
    await fillIn({ A: 'too long' });
    expect(form.getFormData()).toEqual({ a: 'too ' });
  });

  it('works under fake timers', async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { form } = mountEui(<W.ComboBoxField path="tags" label="Tags" />);
    await fillIn({ Tags: ['a'] });
    expect(form.getFormData()).toEqual({ tags: ['a'] });
  });
});

describe('getFieldError', () => {
  it('gives what a field shows straight after it is filled in', async () => {
    mountEui(
      <>
        <W.NumberField path="port" label="Port" helpText="Any" validations={[port()]} />
        <W.ComboBoxField path="indices" label="Indices" validations={[eachItem(indexPattern())]} />
      </>,
      { options: { errorDisplayDelay: 60_000 } },
    );
    await fillIn({ Port: 0, Indices: ['a?', 'b'] });
    expect(getFieldError('Port')).toBe('Enter a whole number from 1 to 65535.');
    expect(getFieldError('Indices')).toContain('Remove the ?.');
    await fillIn({ Port: 1, Indices: ['b'] });
    expect([getFieldError('Port'), getFieldError('Indices')]).toEqual([undefined, undefined]);
  });
});

describe('submitForm', () => {
  it('waits for slow rules and for the save', async () => {
    const later = () => new Promise<undefined>((done) => setTimeout(done, 30));
    const saved = vi.fn();
    mountEui(
      <>
        <W.TextField path="name" label="Name" validations={[later]} defaultValue="a" />
        <W.SubmitButton />
      </>,
      { onSubmit: (data) => later().then(() => saved(data)) },
    );
    await submitForm();
    expect(saved).toHaveBeenCalledExactlyOnceWith({ name: 'a' });
  });

  it('submits a form that has no button, and says when there are two', async () => {
    const field = <W.TextField path="name" label="Name" validations={[required()]} />;
    const { redraw } = mountEui(field);
    await submitForm();
    expect(getFieldError('Name')).toBe('Enter a value.');
    await redraw(
      <>
        <W.SubmitButton>Save</W.SubmitButton>
        <W.SubmitButton>Publish</W.SubmitButton>
      </>,
    );
    await expect(submitForm()).rejects.toThrow('There are several submit buttons: "Save", "Publish".');
  });
});
