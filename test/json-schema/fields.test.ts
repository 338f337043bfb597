import { createForm } from 'hookfields/core';
import { fromJsonSchema } from 'hookfields/json-schema';
import { describe, expect, it } from 'vitest';
import { number, object, open, text } from './open';

const typesOf = (...args: Parameters<typeof open>) =>
  Object.fromEntries(Object.entries(open(...args).getFields()).map(([path, { type }]) => [path, type]));
const letters = [...'abcdefghijklmnopqrstuvwxyz'];

describe('the fields', () => {
  it.each<[object, unknown, Record<string, string>]>([
    [{ type: 'integer' }, 1, { a: 'number' }],
    [{ type: ['boolean', 'null'] }, null, { a: 'toggle' }],
    [{ enum: ['x', 1, true] }, 1, { a: 'select' }],
    [{ enum: letters }, 'a', { a: 'comboBox' }],
    [{ anyOf: [{ const: 'auto' }, text] }, 'x', { a: 'comboBox' }],
    [{ ...text, format: 'date' }, '2026-03-01', { a: 'datePicker' }],
    [{ ...text, format: 'color' }, 'red', { a: 'text' }],
    [{ ...text, writeOnly: true }, 'x', { a: 'password' }],
    [{ ...text, maxLength: 2000 }, 'x', { a: 'textarea' }],
    [{ items: { enum: ['x', 'y'] }, uniqueItems: true }, ['x'], { a: 'checkboxGroup' }],
    [{ items: text }, ['x', 'y'], { a: 'comboBox' }],
    [{ items: text }, ['x', 'x'], { 'a[0]': 'text', 'a[1]': 'text' }],
    [{ prefixItems: [text, number] }, ['x', 1], { 'a[0]': 'text', 'a[1]': 'number' }],
    [{ oneOf: [text, object({ b: number })] }, { b: 1 }, { 'a.b': 'number' }],
    [
      { patternProperties: { '^n': number }, additionalProperties: text },
      { n: 1, t: 'x' },
      { 'a.n': 'number', 'a.t': 'text' },
    ],
    [{}, { b: [true, { c: 1 }] }, { 'a.b[0]': 'toggle', 'a.b[1].c': 'number' }],
    [{}, JSON.parse('{"__proto__":1}'), { a: 'json' }],
  ])('of %j with %j', (schema, a, types) => {
    expect(typesOf(object({ a: schema }), { a })).toEqual(types);
  });

  it('are labelled by their titles, else by their keys', () => {
    const shared = { $ref: '#/$defs/port' };
    const properties = { maxRetries: text, base_url: text, a: { title: 'Own' }, httpPort: shared, adminPort: shared };
    const fields = open(object(properties, { $defs: { port: { title: 'Port' } } }), {}).getFields();
    expect(Object.values(fields).map(({ label }) => label)).toEqual([
      'Max retries',
      'Base URL',
      'Own',
      'HTTP port',
      'Admin port',
    ]);
  });

  it('take overrides by path', async () => {
    const schema = object({ a: text, b: object({}), rows: { items: object({ c: text }) } });
    const ui = { b: { widget: 'json' }, 'rows[].c': { label: 'See', validations: [() => ({ message: 'No' })] } };
    const form = open(schema, { b: { x: 1 }, rows: [{ c: 'x' }] }, { ui });
    form.setFieldValue('b', '{"y":2}');
    await form.submit();
    expect([form.getFormData().b, form.errors]).toEqual([
      { y: 2 },
      [{ path: 'rows[0].c', label: 'See', message: 'No' }],
    ]);
  });

  it('unfold a recursive schema only as far as the data goes', () => {
    const schema = object({ name: text, next: { $ref: '#' } });
    expect(Object.keys(typesOf(schema, { next: {} }))).toEqual(['name', 'next.name']);
    expect(Object.keys(typesOf({ ...schema, required: ['next'] }, {}))).toHaveLength(4);
  });
});

describe('the data', () => {
  it('has no default written, and no object that nobody opened', async () => {
    const schema = object({
      a: { ...number, default: 1 },
      b: object({ c: text }, { required: ['c'] }),
      d: { items: text },
    });
    expect(await open(schema, {}).submit()).toEqual({ isValid: true, data: {} });
  });

  it('starts a new record with what is required and needs no thought', async () => {
    const properties = {
      version: { const: 2 },
      on: { type: 'boolean' },
      tags: { type: 'array' },
      more: { default: 1 },
    };
    const form = createForm(fromJsonSchema(object(properties, { required: ['version', 'on', 'tags'] })));
    expect(await form.submit()).toEqual({ isValid: true, data: { version: 2, on: false, tags: [] } });
  });

  it('keeps an object whose last value is cleared, and a space that is typed', () => {
    const form = open(object({ a: object({ b: text }), c: text }), { a: { b: 'x' } });
    form.setFieldValue('a.b', '');
    form.setFieldValue('c', ' ');
    expect(form.getFormData()).toEqual({ a: {}, c: ' ' });
  });

  it('follows what a program writes: a key that was absent, and another shape', async () => {
    const form = open(object({ a: object({ b: number }), c: { type: ['string', 'array'] }, d: { type: 'boolean' } }), {
      c: 'x',
      d: 'yes',
    });
    form.setFieldValue('a.b', 1);
    form.setFieldValue('c', [1]);
    form.setFieldValue('d', true);
    expect(await form.submit()).toEqual({ isValid: true, data: { a: { b: 1 }, c: [1], d: true } });
    expect(Object.keys(form.getFields()).sort()).toEqual(['a.b', 'c[0]', 'd']);
  });

  it('keeps what was loaded when a condition turns, and puts aside what was only typed', () => {
    const schema = object(
      { on: { type: 'boolean' } },
      { if: object({ on: { const: true } }), then: object({ a: text, b: text }) },
    );
    const form = open(schema, { on: true, a: 'loaded' });
    form.setFieldValue('a', 'edited');
    form.setFieldValue('b', 'typed');
    form.setFieldValue('on', false);
    expect(form.getFormData()).toEqual({ on: false, a: 'edited' });
    form.setFieldValue('on', true);
    expect(form.getFormData()).toEqual({ on: true, a: 'edited', b: 'typed' });
  });

  it('carries an edit over to the widget that a condition brings', () => {
    const schema = object(
      { on: { type: 'boolean' }, a: text },
      { if: object({ on: { const: true } }), then: object({ a: { enum: ['x', 'y'] } }) },
    );
    const form = open(schema, { on: false, a: 'x' });
    form.setFieldValue('a', 'y');
    form.setFieldValue('on', true);
    expect([form.getFormData(), form.getFields().a!.type]).toEqual([{ on: true, a: 'y' }, 'select']);
  });

  it("leaves a branch's keys behind with the branch, and has them again on the way back", async () => {
    const branch = (kind: string) => object({ kind: { const: kind }, [kind]: text }, { additionalProperties: false });
    const data = { kind: 'file', file: 'a.txt' };
    const form = open({ oneOf: [branch('file'), branch('url')] }, data);
    form.setFieldValue('kind', 'url');
    expect(await form.submit()).toEqual({ isValid: true, data: { kind: 'url' } });
    form.setFieldValue('kind', 'file');
    expect([form.getFormData(), form.getChanges()]).toEqual([data, []]);
  });

  it.each([[[1, { a: null }]], [[]], ['text'], [0]])('may be %j at the top', async (data) => {
    expect(await open({}, data).submit()).toEqual({ isValid: true, data });
  });
});
