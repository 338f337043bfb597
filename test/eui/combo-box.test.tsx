import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import type { ValidationFunc } from 'hookfields';
import { ComboBoxField, SubmitButton } from 'hookfields/eui';
import { eachItem, indexPattern, required } from 'hookfields/validators';
import { describe, expect, it, vi } from 'vitest';
import { input, mount, mountEui, step } from '../support/mount';
import { captureLogs, deferred, slowRule } from '../support/spies';

const box = (props = {}, config = {}) =>
  mountEui(
    <>
      <SubmitButton>Save</SubmitButton>
      <ComboBoxField path="list" label="List" {...props} />
    </>,
    config,
  );
const shownErrors = () => [...document.querySelectorAll('.euiFormErrorText')].map(({ textContent }) => textContent);

function paste(text: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text', text);
  return step(() =>
    fireEvent(input('List'), new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })),
  );
}

describe('a combo box', () => {
  it('adds an item on Enter without submitting, and no duplicate', async () => {
    const { form, onSubmit } = box();
    await userEvent.type(input('List'), 'a,b{Enter}A,b{Enter}a,b{Enter}');
    expect(form.getFormData()).toEqual({ list: ['a,b', 'A,b'] });
    expect(input('List')).toHaveValue('');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('shows one error at a time, and gives item rules one item at a time', async () => {
    const validator = vi.fn<ValidationFunc>(({ value }) =>
      value === 'good' ? undefined : { message: `Not ${value}` },
    );
    const { form } = box({ validations: [{ type: 'arrayItem', validator }] });
    for (const text of ['x', 'y', 'z', 'good']) {
      await userEvent.fill(input('List'), text);
      await userEvent.keyboard('{Enter}');
      expect(shownErrors()).toEqual(text === 'good' ? [] : [`Not ${text}`]);
    }
    expect(new Set(validator.mock.calls.map(([{ value }]) => value))).toEqual(new Set(['x', 'y', 'z', 'good']));
    expect(form.getFormData()).toEqual({ list: ['good'] });
  });

  it.each([
    ['logs', [{ list: ['logs'] }, true], ''],
    ['logs?', [{}, false], 'logs?'],
  ])('adds or refuses "%s" when submit is clicked with no Enter', async (text, call, left) => {
    const { onSubmit } = box({ validations: [required(), eachItem(indexPattern())] });
    await userEvent.type(input('List'), text);
    await userEvent.click(screen.getByText('Save'));
    expect(onSubmit.mock.calls).toEqual([call]);
    expect(input('List')).toHaveValue(left);
  });

  it('makes a submit wait for an asynchronous item rule', async () => {
    const { validator, calls } = slowRule();
    const { form, onSubmit } = box({ validations: [{ type: 'arrayItem', validator }] });
    await userEvent.type(input('List'), 'a');
    await step(() => void form.submit());
    await step(() => calls[0]!.answer());
    expect(onSubmit.mock.calls).toEqual([[{ list: ['a'] }, true]]);
  });

  it.each([
    ['a column from a spreadsheet', 'a\r\n b\u00a0\r\n\r\na\r\nc,d\r\n', {}, ['a', 'b', 'c,d']],
    ['a row from a spreadsheet', 'a\tb', {}, ['a', 'b']],
    ['a list, given a delimiter', 'a, b,', { delimiter: ',' }, ['a', 'b']],
  ])('splits %s', async (_, text, props, list) => {
    const { form } = box(props);
    await paste(text);
    expect(form.getFormData()).toEqual({ list });
  });

  it('leaves the refused part of a paste to be mended', async () => {
    const { form } = box({ validations: [eachItem(indexPattern())] });
    await paste('a\nb?\nc');
    expect([form.getFormData().list, input('List').value, form.isValid]).toEqual([['a', 'c'], 'b?', false]);
  });

  it('checks items that came from data', async () => {
    await box({ validations: [eachItem(indexPattern())] }, { defaultValue: { list: ['a', 'b?'] } }).submit();
    expect(shownErrors()).toEqual(['b?: Remove the ?.']);
  });

  it('aborts a load for older text, and says when one fails', async () => {
    const loads: [query: string, signal: AbortSignal, ReturnType<typeof deferred<string[]>>][] = [];
    box({
      loadOptions: (query: string, signal: AbortSignal) =>
        loads[loads.push([query, signal, deferred()]) - 1]![2].promise,
    });
    await userEvent.click(input('List'));
    await expect.poll(() => loads.length).toBe(1);
    await userEvent.keyboard('a');
    await expect
      .poll(() => loads.map(([query, { aborted }]) => [query, aborted]))
      .toEqual([
        ['', true],
        ['a', false],
      ]);
    await step(() => loads[1]![2].reject(new Error('offline')));
    expect(input('List')).toHaveAccessibleDescription(expect.stringContaining('The options could not be loaded.'));
  });

  it('makes a submit wait for the options that name its text', async () => {
    const load = deferred<object[]>();
    const { form, onSubmit } = box({ isFreeEntry: false, loadOptions: () => load.promise });
    await userEvent.type(input('List'), 'Paris{Enter}');
    await step(() => void form.submit());
    expect(shownErrors()).toEqual([]);
    await step(() => load.resolve([{ label: 'Paris', value: 1 }]));
    await expect.poll(() => onSubmit.mock.calls).toEqual([[{ list: [1] }, true]]);
  });

  it('judges refused text again when options come as a prop', async () => {
    const closed = (options: string[]) => (
      <ComboBoxField path="list" label="List" isFreeEntry={false} options={options} />
    );
    const { form, redraw } = mountEui(closed([]));
    await userEvent.type(input('List'), 'Paris{Enter}');
    expect(shownErrors()).toEqual(['Choose one of the options.']);
    await redraw(closed(['Paris']));
    expect([form.getFormData(), shownErrors()]).toEqual([{ list: ['Paris'] }, []]);
  });

  it.each([
    [{ isFreeEntry: false }, ['Europe']],
    [{ isFreeEntry: false, euiFieldProps: { isCaseSensitive: true } }, []],
    [{}, ['europe']],
    [{ euiFieldProps: { isCaseSensitive: false } }, ['Europe']],
    [{ euiFieldProps: { onCreateOption: () => false } }, []],
  ])('with %j, takes "europe" as %j', async (props, list) => {
    const { form } = box({ options: ['Europe', 'Asia'], ...props });
    await userEvent.type(input('List'), 'europe{Enter}');
    expect(form.getFormData()).toEqual({ list });
  });

  it("draws groups, and tells EUI's onChange of a picked entry and of a typed one", async () => {
    const onChange = vi.fn();
    const options = [{ label: 'Europe', options: [{ label: 'Paris', value: 'par' }, 'Oslo'] }];
    const { form } = box({ options, euiFieldProps: { onChange } });
    await userEvent.click(input('List'));
    expect(await screen.findByText('Europe')).toBeVisible();
    await userEvent.click(screen.getByRole('option', { name: /Paris/ }));
    await userEvent.type(input('List'), 'Oslo{Enter}');
    expect(form.getFormData()).toEqual({ list: ['par', 'Oslo'] });
    expect(onChange.mock.calls).toMatchObject([[[{ label: 'Paris' }]], [[{ label: 'Paris' }, { label: 'Oslo' }]]]);
  });

  it('names stored ids, and asks about each once', async () => {
    const resolveOptions = vi.fn(async (ids: number[]) =>
      ids.filter((id) => id < 9).map((value) => ({ value, label: `Team ${value}` })),
    );
    const fields = (
      <ComboBoxField
        path="list"
        label="List"
        {...({ resolveOptions } as object)}
        options={[{ value: 1, label: 'Core' }]}
      />
    );
    const { form } = mount(fields, { defaultValue: { list: [1, 2, 9] } }, { hasEui: true, isStrict: false });
    await screen.findByText('Team 2');
    await step(() => form.setFieldValue('list', [1, 2, 9, 3]));
    await screen.findByText('Team 3');
    expect([...document.querySelectorAll('.euiComboBoxPill')].map(({ textContent }) => textContent)).toEqual([
      'Core',
      'Team 2',
      '9',
      'Team 3',
    ]);
    expect(resolveOptions.mock.calls.map(([ids]) => ids)).toEqual([[2, 9], [3]]);
  });

  it.each(['Osl', 'Oslo'])('with addsOnBlur off, drops the abandoned search "%s"', async (text) => {
    const { onSubmit } = box({ addsOnBlur: false, options: ['Oslo'] });
    await userEvent.type(input('List'), `kept{Enter}${text}`);
    await userEvent.click(screen.getByText('Save'));
    expect(onSubmit.mock.calls).toEqual([[{ list: ['kept'] }, true]]);
    expect(input('List')).toHaveValue('');
  });

  it.each(['a', ''])("warns when singleSelection does not fit a typed form's %j", (list) => {
    const logs = captureLogs();
    mountEui((form) => <ComboBoxField form={form} path="list" label="List" />, { defaultValue: { list } });
    expect(logs).toEqual([expect.stringMatching(/"list" holds one value.*Add singleSelection/)]);
  });
});
