import { screen } from '@testing-library/react';
import {
  group,
  map,
  rows,
  section,
  UseArray,
  validateData,
  variant,
  type FormConfig,
  type SchemaEntry,
} from 'hookfields';
import { Field, SchemaFields } from 'hookfields/eui';
import { lowercase, required } from 'hookfields/validators';
import { describe, expect, it } from 'vitest';
import { Input } from '../support/fields';
import { errorsOf, fill, input, mount, mountEui, step } from '../support/mount';
import { captureLogs } from '../support/spies';

const draw = (schema: SchemaEntry, defaultValue = {}, options: FormConfig['options'] = {}) =>
  mountEui(<SchemaFields schema={schema} />, { defaultValue, options });
const press = (name: string) => step(() => screen.getByRole('button', { name }).click());
const preserving = { preserveInput: true };
const needed = { validations: [required()] };

describe('SchemaFields', () => {
  it('validates and outputs what is folded, and opens and focuses it for an error', async () => {
    const { form, submit } = draw(
      group({ more: section({ a: { defaultValue: 'x' }, b: needed }, { label: 'More', isCollapsed: true }) }),
    );
    expect([form.getFormData(), document.querySelectorAll('input').length]).toEqual([{ a: 'x' }, 0]);
    // Not in `act`, which would hold back the render that the focus follows.
    await form.submit();
    expect(input('b')).toHaveFocus();
    await fill('b', 'y');
    await press('More');
    expect([(await submit()).data, document.querySelectorAll('input').length]).toEqual([{ a: 'x', b: 'y' }, 0]);
  });

  it('draws one page of 200 folded rows, and goes to the row with an error', async () => {
    const list = Array.from({ length: 200 }, (_, i) => ({ name: i === 150 ? '' : `n${i}` }));
    const { form } = draw(
      { list: rows({ name: needed }, { itemLabel: 'entry', title: ({ name }) => name }) },
      { list },
    );
    expect([document.querySelectorAll('[data-row]').length, document.querySelectorAll('input').length]).toEqual([
      20, 0,
    ]);
    await form.submit();
    expect(errorsOf(form)).toEqual({ 'list[150].name': 'Enter a value.' });
    expect(input('name')).toHaveFocus();
    await fill('name', 'mended');
    expect(screen.getByText('mended')).toBeVisible();
    await press('Add entry');
    expect(input('name')).toHaveFocus();
    expect(form.getFormData().list).toHaveLength(201);
  });

  it("restores what was typed when a variant is switched back, and outputs only the branch's fields", async () => {
    const { form } = draw(
      { auth: variant('kind', { basic: { user: needed }, token: { token: {} } }) },
      { auth: { kind: 'basic' } },
    );
    await fill('user', 'ops');
    await step(() => {
      form.setFieldValue('auth.kind', 'token');
      expect(form.getFormData()).toEqual({ auth: { kind: 'token' } });
    });
    await fill('kind', 'basic');
    expect(input('user')).toHaveValue('ops');
  });

  it("edits a map's keys, refuses a repeated one, and uses the data's paths", async () => {
    const { form, submit } = draw({ env: map(needed, { keyValidations: [lowercase()] }) }, { env: { 'a.b': '1' } });
    await step(() => form.setErrors({ 'env["a.b"]': 'From the server' }));
    expect(input('Value')).toHaveAccessibleDescription('From the server');
    await fill('Key', 'c');
    expect(form.getChanges()).toEqual([{ path: 'env', from: { 'a.b': '1' }, to: { c: '1' } }]);
    await press('Duplicate env row 1');
    await submit();
    expect(errorsOf(form)).toEqual({ 'env.c': 'A key is used twice. Rename or remove one.' });
    await step(() => form.reset());
    expect((await submit()).data).toEqual({ env: { 'a.b': '1' } });
  });

  it('recurs through rows, under a path, and follows new data of another shape', async () => {
    const tree = (loaded: unknown): SchemaEntry =>
      typeof loaded === 'string' ? {} : { name: {}, children: rows(tree) };
    const { form } = mountEui(<SchemaFields path="top" schema={tree} />, {
      defaultValue: { top: { name: 'a', children: ['b'] } },
    });
    const next = { top: { name: 'a', children: [{ name: 'b', children: [{ name: 'c', children: [] }] }, 'd'] } };
    await step(() => form.reset({ defaultValue: next }));
    expect([form.getFormData(), form.getChanges()]).toEqual([next, []]);
    expect([...document.querySelectorAll('input')].map(({ value }) => value)).toEqual(['a', 'b', 'c', 'd']);
  });

  it('keeps edits under a new schema object, and leaves the form when it unmounts', async () => {
    const fields = (label: string) => <SchemaFields schema={{ a: { label } }} />;
    const { form, redraw } = mountEui(fields('Old'));
    await fill('Old', 'x');
    await redraw(fields('New'));
    expect(input('New')).toHaveValue('x');
    await redraw(null);
    expect(form.getFormData()).toEqual({});
  });

  it('comes back as it was with keepUnmounted', async () => {
    const fields = () => <SchemaFields schema={{ a: {} }} />;
    const { form, redraw } = mountEui(fields(), { options: { keepUnmounted: true } });
    await fill('a', 'x');
    await redraw(null);
    expect(form.getFormData()).toEqual({ a: 'x' });
    await redraw(fields());
    expect(input('a')).toHaveValue('x');
  });

  it('keeps data of the wrong shape, with an error, until someone clears it', async () => {
    const { form, submit } = draw({ list: rows({}) }, { list: 'text' });
    await submit();
    expect([form.getFormData(), errorsOf(form)]).toEqual([{ list: 'text' }, { list: 'Enter a list instead.' }]);
    await press('Clear: list');
    await press('Add row: list');
    await fill('Value', 'x');
    expect((await submit()).data).toEqual({ list: ['x'] });
  });

  it('shows an expression as text in any field, and applies no rule to it', async () => {
    const data = { on: '{{ a }}', list: '{{ b }}' };
    const isExpression = (value: unknown) => String(value).startsWith('{{');
    const { submit } = draw(
      { on: { type: 'toggle', validations: [() => ({ message: 'No' })] }, list: rows({}) },
      data,
      { isExpression },
    );
    await fill('on', '{{ c }}');
    expect((await submit()).data).toEqual({ ...data, on: '{{ c }}' });
  });

  it('names a schema that never ends', () => {
    captureLogs();
    const endless = (): SchemaEntry => group({ a: endless });
    expect(() => draw(endless)).toThrow('The schema nests over 256 levels deep at "a.a.a');
  });
});

describe('preserveInput', () => {
  it('gives what nobody edited as it was loaded, with no default and no serializer', async () => {
    const loud = { defaultValue: 'default', serializer: (text: string) => `${text}!` };
    const data = { z: 1, blank: '', text: 'a', none: null, empty: {} };
    const { form } = draw(
      { absent: loud, blank: loud, text: loud, list: rows({}), none: { a: {} }, empty: { a: {} } },
      data,
      preserving,
    );
    await fill('text', 'b');
    expect(JSON.stringify(form.getFormData())).toBe(JSON.stringify({ ...data, text: 'b!' }));
    await fill('text', 'a');
    expect(form.getFormData()).toStrictEqual(data);
  });

  const conditional = {
    mode: {},
    extra: { ...needed, showIf: ({ sibling }: { sibling(key: string): unknown }) => sibling('mode') === 'on' },
  };
  it.each([
    ['SchemaFields', <SchemaFields schema={conditional} />],
    ['UseField', [<Input key="extra" path="extra" />, <Input key="mode" path="mode" />]],
  ])('drops a hidden value only when an edit hid it, in %s', async (_, fields) => {
    const { form, submit } = mountEui(fields, {
      schema: conditional,
      defaultValue: { mode: 'off', extra: '' },
      options: preserving,
    });
    expect(await submit()).toEqual({ data: { mode: 'off', extra: '' }, isValid: true });
    expect(screen.queryByLabelText('extra')).toBeNull();
    await fill('mode', 'on');
    expect((await submit()).isValid).toBe(false);
    await fill('extra', 'x');
    await fill('mode', 'off');
    expect((await submit()).data).toEqual({ mode: 'off' });
    await step(() => form.reset());
    expect(form.getFormData()).toEqual({ mode: 'off', extra: '' });
  });
});

describe('the same schema', () => {
  const schema = group({
    users: rows(group({ type: { label: 'Kind', ...needed } }), { min: 2 }),
    more: section({ env: map({ label: 'Entry', ...needed }) }),
    auth: variant('kind', { a: { secret: { label: 'A' } }, b: { secret: { label: 'B', ...needed } } }),
  });
  const data = { users: [{}], env: { 'a.b': '' }, auth: { kind: 'b' } };
  const errors = {
    users: 'Add rows: there must be at least 2.',
    'users[0].type': 'Enter a value.',
    'env["a.b"]': 'Enter a value.',
    'auth.secret': 'Enter a value.',
  };

  it('gives SchemaFields, fields laid out by hand and validateData the same errors', async () => {
    const byHand = (
      <>
        <UseArray path="users">
          {({ items }) => items.map(({ id, path }) => <Field key={id} path={`${path}.type`} />)}
        </UseArray>
        {['env["a.b"]', 'auth.kind', 'auth.secret'].map((path) => (
          <Field key={path} path={path} />
        ))}
      </>
    );
    for (const fields of [<SchemaFields schema={schema} />, byHand]) {
      const { form, submit, unmount } = mount(fields, { schema, defaultValue: data }, { hasEui: true });
      await submit();
      expect(errorsOf(form)).toEqual(errors);
      expect(form.errors.map(({ label }) => label)).toEqual(expect.arrayContaining(['Kind', 'Entry', 'B']));
      unmount();
    }
    expect((await validateData(schema, data)).errors).toEqual(errors);
  });

  it('makes validateData refuse a branch or a shape that it does not have', async () => {
    expect((await validateData(schema, { users: 'x', env: [], auth: { kind: 'c' } })).errors).toEqual({
      users: 'Enter a list instead.',
      env: 'Enter keys with values instead.',
      'auth.kind': 'Use one of: a, b.',
    });
  });
});
