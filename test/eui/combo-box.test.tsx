import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import type { ValidationFunc } from 'hookfields';
import { ComboBoxField, SubmitButton } from 'hookfields/eui';
import { eachItem, indexPattern, required } from 'hookfields/validators';
import { describe, expect, it, vi } from 'vitest';
import { input, mountEui, step } from '../support/mount';
import { deferred, slowRule } from '../support/spies';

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
});
