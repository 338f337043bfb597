import { screen } from '@testing-library/react';
import {
  anyValue,
  byValue,
  group,
  nullable,
  oneOrMany,
  optional,
  rows,
  tuple,
  union,
  validateData,
  type FormConfig,
  type InferData,
  type SchemaEntry,
} from 'hookfields';
import { SchemaFields } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { errorsOf, fill, input, mountEui, step } from '../support/mount';

const draw = (schema: SchemaEntry, defaultValue = {}, options: FormConfig['options'] = { preserveInput: true }) =>
  mountEui(<SchemaFields schema={schema} />, { defaultValue, options });
const press = (name: string) => step(() => screen.getByRole('button', { name }).click());
const choose = (name: string, text: string) =>
  fill(`Kind of ${name}`, [...input(`Kind of ${name}`).querySelectorAll('option')].find((o) => o.text === text)!.value);
const needed = { validations: [required()] };
const number = { type: 'number' } as const;

describe.each<{ preserveInput?: boolean }>([{}, { preserveInput: true }])('with the options %j', (options) => {
  const ports = union([{ entry: number }, { label: 'Range', entry: group({ from: number, to: number }) }]);

  it('a row folds only while its union is a group, and the choice keeps the focus', async () => {
    const user = union([{ entry: group({ name: {} }) }, { entry: {} }]);
    draw({ users: rows(user, { title: ({ name = '' }) => name.toUpperCase() }) }, { users: ['a'] }, options);
    const heading = () => screen.queryByRole('button', { expanded: true });
    input('Kind of Value').focus();
    await choose('Value', 'Fields');
    await fill('name', 'b');
    expect(heading()).toHaveTextContent('B');
    input('Kind of Value').focus();
    await choose('Value', 'Text');
    expect([heading(), input('Value').value]).toEqual([null, 'a']);
    expect(input('Kind of Value')).toHaveFocus();
  });

  it('a union takes the loaded shape, restores a branch, and starts again at a reset', async () => {
    const { form } = draw({ ports }, { ports: { from: 1, to: 2 } }, options);
    await fill('to', '3');
    input('Kind of ports').focus();
    await choose('ports', 'Number');
    expect(input('Kind of ports')).toHaveFocus();
    await fill('ports', '80');
    expect(form.getChanges()).toEqual([{ path: 'ports', from: { from: 1, to: 2 }, to: 80 }]);
    await choose('ports', 'Range');
    expect(form.getFormData()).toEqual({ ports: { from: 1, to: 3 } });
    await choose('ports', 'Number');
    await step(() => form.reset());
    expect([form.getFormData(), form.getChanges(), input('to').value]).toEqual([
      { ports: { from: 1, to: 2 } },
      [],
      '2',
    ]);
  });

  it('a union follows new data, unless it has been edited', async () => {
    const { form } = draw({ a: ports, b: ports }, { a: 1, b: 1 }, options);
    await fill('b', '5');
    await step(() => form.setDefaults({ a: { from: 7 }, b: { from: 8 } }));
    expect([form.getFormData(), input('from').value]).toEqual([{ a: { from: 7 }, b: 5 }, '7']);
  });

  it('an optional blocks nothing until it is added, and stays away once removed', async () => {
    const schema = { url: {}, proxy: optional(group({ host: needed }), { label: 'Proxy' }) };
    const { form, submit } = draw(schema, { url: 'a' }, options);
    expect(await submit()).toEqual({ isValid: true, data: { url: 'a' } });
    await press('Add Proxy');
    expect(input('host')).toHaveFocus();
    await submit();
    expect(errorsOf(form)).toEqual({ 'proxy.host': 'Enter a value.' });
    await step(() => form.reset({ defaultValue: { url: 'a', proxy: { host: 'h' } } }));
    await press('Remove Proxy');
    expect(screen.getByRole('button', { name: 'Add Proxy' })).toHaveFocus();
    await step(() => form.setDefaults({ url: 'b', proxy: { host: 'h' } }));
    expect(form.getChanges()).toEqual([{ path: 'proxy', from: { host: 'h' }, to: undefined }]);
    expect(await submit()).toEqual({ isValid: true, data: { url: 'b' } });
  });

  it("a group's other keys are added, renamed in place and removed", async () => {
    const schema = group({ name: {} }, { extras: { owner: { label: 'Owner' } }, rest: anyValue() });
    const { form } = draw(schema, { name: 'a', x: 1, y: [true] }, options);
    await press('Add Owner');
    await fill('Owner', 'ops');
    await press('Rename x');
    await fill('Key', 'name');
    expect(screen.getByRole('button', { name: 'Done' })).toBeDisabled();
    await fill('Key', 'z');
    await press('Done');
    await press('Remove y');
    await press('Add key');
    await fill('Key', 'w');
    await press('Done');
    expect(input('w')).toHaveFocus();
    expect(form.getFormData()).toEqual({ name: 'a', z: 1, owner: 'ops', w: '' });
    if (options.preserveInput) expect(Object.keys(form.getFormData())).toEqual(['name', 'z', 'owner', 'w']);
  });

  it('one value becomes a list and one again, and loses nothing on the way', async () => {
    const schema = { host: oneOrMany({}), tags: oneOrMany({ type: 'comboBox' }) };
    const { form } = draw(schema, { host: ['a', 'b'], tags: 'x' }, options);
    await choose('host', 'Text');
    await fill('host', 'c');
    await step(() => form.setFieldValue('tags', ['y']));
    expect(form.getFormData()).toEqual({ host: 'c', tags: 'y' });
    await choose('host', 'List');
    await step(() => form.setFieldValue('tags', ['y', 'z']));
    expect(form.getFormData()).toEqual({ host: ['c', 'b'], tags: ['y', 'z'] });
  });

  it('a field, a list and an object can be null', async () => {
    const schema = { a: nullable(number), b: nullable({ type: 'toggle' }), c: nullable(rows({})) };
    const { form } = draw(schema, { a: 1, b: true, c: null }, options);
    await fill('a', '');
    await press('Set to null: b');
    expect(form.getFormData()).toEqual({ a: null, b: null, c: null });
    await choose('c', 'List');
    expect(form.getFormData().c).toEqual([]);
  });

  it("a tuple's positions have their own entries, and only the rest moves", async () => {
    const schema = {
      call: tuple([{ label: 'Program' }, { label: 'Nice', ...number }], { rest: {}, itemLabel: 'word' }),
    };
    const { form } = draw(schema, { call: ['ls', 1, '-l'] }, options);
    await fill('Nice', '5');
    expect(screen.getByRole('button', { name: 'Move word 3 up' })).toBeDisabled();
    await press('Remove word 3');
    expect(form.getFormData()).toEqual({ call: ['ls', 5] });
  });

  it('byValue follows an edit, and keeps the fields that stay', async () => {
    const [local, remote] = [group({ source: {} }), group({ source: {}, user: needed })];
    const { form } = draw({ mount: byValue((mount) => (mount?.source?.includes(':') ? remote : local)) }, {}, options);
    const source = input('source');
    await fill('source', 'host:/srv');
    await fill('user', 'ops');
    await fill('source', '/srv');
    expect([form.getFormData(), input('source') === source]).toEqual([{ mount: { source: '/srv' } }, true]);
  });
});

describe('a value of another shape than its field expects', () => {
  it.each<[string | undefined, unknown, string]>([
    ['toggle', { a: 1 }, '{"a":1}'],
    ['checkbox', 'maybe', 'maybe'],
    [undefined, ['a', 'b'], '["a","b"]'],
    ['number', [1, 2], '[1,2]'],
    ['select', { a: 1 }, '{"a":1}'],
    ['comboBox', [{ a: 1 }], '[{"a":1}]'],
    ['keyValue', { a: [1] }, '{"a":[1]}'],
  ])('is shown as it is in place of a %s, until it is cleared', async (type, a, text) => {
    const { form } = draw({ a: { type } }, { a });
    await step(() => input('a').click());
    expect([input('a').value, input('a').readOnly, form.getFormData()]).toEqual([text, true, { a }]);
    await press('Clear: a');
    expect([form.getFormData(), screen.queryByDisplayValue(text)]).toEqual([{}, null]);
  });

  it('is mended where that loses nothing', async () => {
    const { submit } = draw({ a: {}, b: rows(group({ c: {} })) }, { a: ['x'], b: { c: 'y' } });
    await press('Use its item: a');
    await press('Make it a list: b');
    expect(await submit()).toEqual({ isValid: true, data: { a: 'x', b: [{ c: 'y' }] } });
  });
});

it('a server and the compiler read the same nodes', async () => {
  const schema = group({
    a: union([{ entry: group({ x: needed }) }, { entry: group({ y: number, z: needed }) }]),
    b: optional(group({ x: needed })),
    c: tuple([number, {}]),
    d: nullable(oneOrMany(number)),
  });
  expect((await validateData(schema, { a: { y: 1 }, c: [1], d: [1, 'x'] })).errors).toEqual({
    'a.z': 'Enter a value.',
    c: 'Add rows: there must be at least 2.',
    'd[1]': 'Enter a number, such as 1234.5.',
  });
  expectTypeOf<InferData<typeof schema>>().toEqualTypeOf<{
    a: { x: string } | { y: number; z: string };
    b?: { x: string };
    c: [number, string];
    d: number | number[] | null;
  }>();
});
