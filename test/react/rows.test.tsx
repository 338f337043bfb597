import { UseArray } from 'hookfields';
import { minItems, required, uniqueInRows } from 'hookfields/validators';
import { describe, expect, it } from 'vitest';
import { Input, lists, removeRow, Rows } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';
import { captureLogs, slowRule } from '../support/spies';

const named = (...names: string[]) => ({ rows: names.map((name) => ({ name })) });
const rowsWith = (config = {}) => <Rows path="rows">{({ path }) => <Input path={`${path}.name`} {...config} />}</Rows>;
const requiredRows = rowsWith({ validations: [required()] });

describe('rows', () => {
  it('start with one new row, or as many as asked for, or those of the data', () => {
    const { form } = mount(
      <>
        <Rows path="a">{({ path }) => <Input path={path} />}</Rows>
        <Rows path="b" initialNumberOfItems={0}>
          {({ path }) => <Input path={path} />}
        </Rows>
        {rowsWith()}
      </>,
      { defaultValue: named('x', '') },
    );
    expect(form.getFormData()).toEqual({ a: [''], b: [], rows: [{ name: 'x' }, {}] });
    expect([...lists.a!.items, ...lists.rows!.items].map(({ path, isNew }) => [path, isNew])).toEqual([
      ['a[0]', true],
      ['rows[0]', false],
      ['rows[1]', false],
    ]);
  });

  it('warn of data that is no array, by path', () => {
    const logs = captureLogs();
    mount(<UseArray path="hosts">{() => null}</UseArray>, { defaultValue: { hosts: 'a' } });
    expect(logs).toEqual([expect.stringContaining('"hosts" is drawn as rows')]);
  });

  it('raise no error in untouched rows when one is added or removed', async () => {
    const { form } = mount(requiredRows, { defaultValue: named('', '') });
    await step(() => lists.rows!.addItem());
    await step(() => removeRow('rows', 0));
    expect(form.errors).toEqual([]);
  });

  it('keep their error, text and focus when they move', async () => {
    const { form } = mount(
      rowsWith({ validations: [({ value }: { value: unknown }) => value === 'b!' && { message: 'Bad' }] }),
      {
        defaultValue: named('a', 'b', 'c'),
      },
    );
    const b = input('rows[1].name');
    b.focus();
    await fill('rows[1].name', 'b!');
    await step(() => removeRow('rows', 0));
    await step(() => lists.rows!.moveItem(1, 0));
    expect(form.getFormData()).toEqual(named('c', 'b!'));
    expect(errorsOf(form)).toEqual({ 'rows[1].name': 'Bad' });
    expect(input('rows[1].name')).toBe(b);
    expect(b).toHaveFocus();
    expect(b.title).toBe('Bad');
  });

  it('add an empty row after a loaded one was removed', async () => {
    const { form } = mount(rowsWith(), { defaultValue: named('a', 'b') });
    await step(() => removeRow('rows', 0));
    await step(() => (lists.rows!.addItem as (event: object) => void)({ name: 'an event' }));
    expect(form.getFormData()).toEqual({ rows: [{ name: 'b' }, {}] });
  });

  it('keep inner values when an earlier outer row goes', async () => {
    const { form } = mount(
      <Rows path="grid">{(row) => <Rows path={row.path}>{({ path }) => <Input path={path} />}</Rows>}</Rows>,
      { defaultValue: { grid: [['a'], ['b', 'c']] } },
    );
    await fill('grid[1][1]', 'edited');
    await step(() => removeRow('grid', 0));
    expect(form.getFormData()).toEqual({ grid: [['b', 'edited']] });
    expect(input('grid[0][1]')).toHaveValue('edited');
  });

  it('are replaced by updateFieldValues and replaceItems', async () => {
    const { form } = mount(rowsWith(), { defaultValue: named('a', 'b', 'c') });
    for (const data of [named('x'), named('1', '2', '3', '4', '5')]) {
      await step(() => {
        form.updateFieldValues(data);
        expect(form.getFormData()).toEqual(data);
      });
      expect(form.getFormData()).toEqual(data);
      expect(document.querySelectorAll('input')).toHaveLength(data.rows.length);
    }
    await step(() => lists.rows!.replaceItems([]));
    expect(form.getFormData()).toEqual({ rows: [] });
    await step(() => form.reset());
    expect(form.getFormData()).toEqual(named('a', 'b', 'c'));
  });

  it('are inserted with a value, and duplicated with their edits', async () => {
    const { form } = mount(rowsWith(), { defaultValue: named('a') });
    await fill('rows[0].name', 'b');
    await step(() => lists.rows!.duplicateItem(lists.rows!.items[0]!.id));
    await step(() => lists.rows!.insertItem(1, { name: 'new' }));
    await fill('rows[0].name', 'c');
    expect(form.getFormData()).toEqual(named('c', 'new', 'b'));
    expect(() => lists.rows!.moveItem(0, 3)).toThrow('"rows" has no position 3.');
  });

  it("drop a removed row's pending answer, and let the submit end", async () => {
    const { validator, calls } = slowRule();
    const { form } = mount(rowsWith({ validations: [validator] }), { defaultValue: named('a', 'b') });
    await fill('rows[0].name', 'doomed');
    await step(() => removeRow('rows', 0));
    const result = form.submit();
    await step(() => calls[0]!.answer('Taken'));
    await step(() => calls[1]!.answer());
    expect(calls[0]!.signal.aborted).toBe(true);
    expect(await result).toEqual({ data: named('b'), isValid: true });
  });

  it('validate a row that was added in the same tick as the submit', async () => {
    const { form } = mount(requiredRows, { defaultValue: named('a') });
    lists.rows!.addItem();
    expect((await form.submit()).isValid).toBe(false);
    expect(errorsOf(form)).toEqual({ 'rows[1].name': 'Enter a value.' });
  });

  it('have rules of their own, whose value is the items', async () => {
    const { submit } = mount(
      <Rows path="rows" validations={[minItems(2)]}>
        {() => null}
      </Rows>,
    );
    await submit();
    expect(lists.rows!.error).toBe('Add at least 2 items.');
    await step(() => lists.rows!.addItem());
    expect(lists.rows!.error).toBeNull();
  });

  it('clear a duplicate error when the other row goes', async () => {
    const { form, submit } = mount(rowsWith({ validations: [uniqueInRows()] }), { defaultValue: named('a', 'b', 'a') });
    await submit();
    expect(Object.keys(errorsOf(form))).toEqual(['rows[0].name', 'rows[2].name']);
    await step(() => removeRow('rows', 0));
    expect(form.isValid).toBe(true);
  });

  it('work with components that are keyed by position', async () => {
    const { form } = mount(
      <UseArray path="rows">
        {(array) => (lists.rows = array).items.map(({ path }) => <Input key={path} path={`${path}.name`} />)}
      </UseArray>,
      { defaultValue: named('a', 'b', 'c') },
    );
    await fill('rows[2].name', 'edited');
    await step(() => removeRow('rows', 0));
    expect(form.getFormData()).toEqual(named('b', 'edited'));
    await step(() => lists.rows!.moveItem(0, 1));
    expect(form.getFormData()).toEqual(named('edited', 'b'));
    expect(input('rows[0].name')).toHaveValue('edited');
  });
});
