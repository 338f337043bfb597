import { userEvent as simulated } from '@storybook/test';
import { screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import * as main from 'hookfields';
import * as kibana from 'hookfields/kibana';
import moment from 'moment';
import { describe, expect, it, vi } from 'vitest';
import { click } from '../../stories/support/person';
import { fill, input, mountEui, step } from '../support/mount';
import { mountKibana } from './mount';

const { UseField } = kibana;
const draw = (component: unknown, props = {}, config = {}) =>
  mountKibana(<UseField path="a" component={component as 'input'} config={{ label: 'A', ...config }} {...props} />);
const bySubject = (subject: string) => document.querySelector<HTMLElement>(`[data-test-subj~="${subject}"]`);
const options = (...options: object[]) => ({ euiFieldProps: { options } });
const ids = options({ id: 'x', label: 'X' }, { id: 'y', label: 'Y' });
const file = (text: string) => new File([text], 'a.txt');
// Vitest's own upload garbles the content of a `File`.
const upload = (files: File | File[]) => simulated.upload(input('A'), files);

describe("Kibana's widgets", () => {
  it.each<[keyof typeof kibana, string, object, () => unknown, unknown]>([
    ['TextField', 'input', {}, () => fill('A', 'x'), 'x'],
    ['TextAreaField', 'input', {}, () => fill('A', 'x'), 'x'],
    ['PasswordField', 'input', {}, () => fill('A', 'x'), 'x'],
    ['NumericField', 'input', {}, () => userEvent.type(screen.getByRole('spinbutton'), '1.50'), '1.50'],
    ['RangeField', 'range', {}, () => userEvent.type(screen.getByRole('spinbutton'), '7'), '7'],
    ['ToggleField', 'input', {}, () => click('switch'), true],
    ['CheckBoxField', 'input', {}, () => click('checkbox'), true],
    ['SelectField', 'select', options({ value: 'x', text: 'X' }), () => userEvent.selectOptions(input('A'), 'X'), 'x'],
    [
      'SuperSelectField',
      'select',
      options({ value: 'x', inputDisplay: 'X' }),
      () => click('button').then(() => click('option')),
      'x',
    ],
    ['SelectField', 'select', options({ value: 2, text: 'X' }), () => userEvent.selectOptions(input('A'), 'X'), '2'],
    ['RadioGroupField', 'input', ids, () => click('radio', 'Y'), 'y'],
    [
      'CardRadioGroupField',
      'card',
      { options: [{ value: 'x', label: 'X', children: 'About', 'data-test-subj': 'card' }] },
      () => click('radio'),
      'x',
    ],
    ['ButtonGroupField', 'button-group', ids, () => click('button', 'Y'), 'y'],
    [
      'MultiButtonGroupField',
      'button-group',
      { ...ids, defaultValue: { x: true } },
      () => click('button', 'X').then(() => click('button', 'Y')),
      { x: false, y: true },
    ],
    [
      'MultiSelectField',
      'select',
      { defaultValue: [{ label: 'X' }, { label: 'Y' }] },
      () => click('option', /Y/),
      [{ label: 'X' }, { label: 'Y', checked: 'on' }],
    ],
    [
      'ComboBoxField',
      'input',
      { euiFieldProps: { noSuggestions: false, options: [{ label: 'X', value: 1 }] } },
      () => click('combobox').then(() => click('option')),
      ['X'],
    ],
    [
      'ComboBoxField',
      'input',
      { euiFieldProps: { singleSelection: true, onSearchChange() {} } },
      () => userEvent.type(input('A'), 'x{Enter}'),
      ['x'],
    ],
    [
      'ComboBoxField',
      'input',
      { euiFieldProps: { delimiter: ',' } },
      () => fill('A', 'x,y,').then(() => userEvent.type(input('A'), '{Enter}')),
      ['x', 'y'],
    ],
    ['FilePickerField', 'input', {}, () => upload(file('hi')), 'aGk='],
    [
      'FilePickerField',
      'input',
      { euiFieldProps: { multiple: true } },
      () => upload([file('hi'), file('')]),
      ['aGk=', ''],
    ],
    [
      'JsonEditorField',
      'editor',
      { euiCodeEditorProps: { 'data-test-subj': 'editor', 'aria-label': 'Code', theme: 'x' } },
      async () => userEvent.type(await screen.findByRole('textbox', { name: 'Code' }), 'x'),
      'x',
    ],
  ])('%s has the test subject "%s" and its own value', async (name, subject, props, edit, value) => {
    const { submit } = draw(kibana[name], props);
    await edit();
    expect(bySubject(subject)).not.toBeNull();
    expect((await submit()).data).toEqual({ a: value });
  });

  it('DatePickerField holds a Moment, and reads the format that it is given', async () => {
    const { form, submit } = draw(kibana.DatePickerField, { euiFieldProps: { dateFormat: 'DD.MM.YYYY' } });
    expect(form.getFormData()).toEqual({});
    await fill('A', '01.03.2026');
    expect(moment('2026-03-01').isSame((await submit()).data.a, 'day')).toBe(true);
  });

  it('leaves out a toggle that nobody has touched', async () => {
    expect((await draw(kibana.ToggleField).submit()).data).toEqual({});
  });

  it('gives the row any other prop, over what the field says', async () => {
    const config = { validations: [{ validator: () => ({ message: 'Wrong' }) }] };
    await draw(kibana.NumericField, { error: 'Reworded', 'data-test-subj': 'row' }, config).submit();
    expect(input('A')).toHaveAccessibleDescription('Reworded');
    expect(bySubject('row')!.querySelector('.euiFieldNumber')).toBe(input('A'));
  });

  it.each([
    ['at once', (error: unknown) => error],
    ['through a promise', async (error: unknown) => error],
  ])('ComboBoxField keeps an entry in the box if a rule refuses it %s', async (_, answer) => {
    const validator = ({ value }: { value: string }) => answer(value === 'bad' ? { message: 'No' } : undefined);
    const { form } = draw(kibana.ComboBoxField, {}, { validations: [{ type: 'arrayItem', validator }] });
    expect(input('A').placeholder).toBe('Type an entry, and press Enter');
    await userEvent.type(input('A'), 'good{Enter}');
    await userEvent.type(input('A'), 'bad{Enter}');
    expect(await screen.findByText('No')).toBeVisible();
    expect([form.getFormData(), input('A').value]).toEqual([{ a: ['good'] }, 'bad']);
  });

  it("JsonEditorField draws the application's editor", async () => {
    const Editor = (props: { id: string; value: string; rows: number; onChange(text: string): void }) => (
      <textarea id={props.id} rows={props.rows} value={props.value} onChange={(e) => props.onChange(e.target.value)} />
    );
    const { form } = mountKibana(
      <kibana.JsonEditorProvider editor={Editor}>
        <UseField path="a" component={kibana.JsonEditorField} config={{ label: 'A' }} codeEditorProps={{ rows: 7 }} />
      </kibana.JsonEditorProvider>,
    );
    await fill('A', '{}');
    expect([form.getFormData(), input('A').getAttribute('rows')]).toEqual([{ a: '{}' }, '7']);
  });

  it('takes the focus after a failed submit in a form of the main entry', async () => {
    const config = { label: 'A', validations: [kibana.fieldValidators.emptyField('Needed')] };
    await mountEui(<main.UseField path="a" component={kibana.TextField} config={config} />).submit();
    expect(input('A')).toHaveFocus();
  });

  it('FormRow draws an h4, and its children instead of the widget', () => {
    mountKibana(
      <UseField path="a">
        {(field) => (
          <kibana.FormRow title="Title" field={field}>
            <p>Instead</p>
          </kibana.FormRow>
        )}
      </UseField>,
    );
    expect([screen.getByText('Title').tagName, screen.queryByRole('textbox')]).toEqual(['H4', null]);
  });

  it('FilePickerField refuses a file over 1 MiB, and is cleared by a reset', async () => {
    const { form, submit } = draw(kibana.FilePickerField);
    await upload(file('x'.repeat(2 ** 20 + 1)));
    await submit();
    expect(form.getErrors()).toEqual(['a.txt is too large. Pick a file of at most 1048576 bytes.']);
    await step(() => form.reset());
    expect([input('A').files!.length, form.errors]).toEqual([0, []]);
  });

  it.each([false, true])('FilePickerField holds null once its files are removed (multiple: %s)', async (multiple) => {
    const { submit } = draw(kibana.FilePickerField, { euiFieldProps: { multiple } });
    await upload(file('x'));
    expect((await submit()).data).toEqual({ a: multiple ? ['eA=='] : 'eA==' });
    await step(() => screen.getByRole('button', { name: /remove/i }).click());
    expect((await submit()).data).toEqual({ a: null });
  });

  it('lets a handler in euiFieldProps replace its own', async () => {
    const onChange = vi.fn();
    const { form } = draw(kibana.TextField, { euiFieldProps: { onChange } });
    await fill('A', 'x');
    expect([form.getFormData(), onChange.mock.calls.length]).toEqual([{}, 1]);
  });

  it('draws an altered copy of the field', async () => {
    const { form } = mountKibana(
      <UseField<string> path="a" defaultValue="x,y">
        {(field) => (
          <kibana.ComboBoxField
            field={{
              ...field,
              label: 'A',
              value: field.value.split(','),
              setValue: (list: string[]) => field.setValue(list.join()),
            }}
          />
        )}
      </UseField>,
    );
    await userEvent.type(input('A'), 'z{Enter}');
    expect(form.getFormData()).toEqual({ a: 'x,y,z' });
    expect(screen.getByText('y')).toBeVisible();
  });

  it('picks the widget in Field and getFormRow', async () => {
    const { form } = draw(
      kibana.getFormRow({ title: 'Title', titleTag: 'h2' }),
      {},
      { type: kibana.FIELD_TYPES.NUMBER },
    );
    await fill('A', '5');
    expect([form.getFormData(), screen.getByRole('heading', { level: 2 }).textContent]).toEqual([{ a: '5' }, 'Title']);
  });
});
