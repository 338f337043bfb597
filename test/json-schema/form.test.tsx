import { EuiProvider } from '@elastic/eui';
import { render, screen } from '@testing-library/react';
import { JsonSchemaForm, type JsonSchemaFormProps } from 'hookfields/json-schema';
import { StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { fill, input, step } from '../support/mount';
import { number, object, text } from './open';

function draw(schema: object, defaultValue?: object, rest?: Partial<JsonSchemaFormProps>) {
  const onSubmit = vi.fn();
  const form = (props?: Partial<JsonSchemaFormProps>) => (
    <StrictMode>
      <EuiProvider>
        <JsonSchemaForm {...{ schema, defaultValue, onSubmit, ...rest, ...props }} />
      </EuiProvider>
    </StrictMode>
  );
  const { rerender } = render(form());
  return {
    redraw: (props: Partial<JsonSchemaFormProps>) => step(() => rerender(form(props))),
    /** What a click on the button saves, if anything. */
    async save(): Promise<unknown> {
      onSubmit.mockClear();
      await press('Submit');
      return onSubmit.mock.calls[0]?.[0];
    },
  };
}

const press = (name: string, role = 'button') => step(() => screen.getByRole(role, { name }).click());
const choose = (label: string, text: string) =>
  fill(label, [...input(label).querySelectorAll('option')].find((option) => option.text === text)!.value);
const errors = () => Array.from(document.querySelectorAll('.euiFormErrorText'), ({ textContent }) => textContent);
const boolean = { type: 'boolean' };

describe('JsonSchemaForm', () => {
  it('shows a default without writing it, and can write and unset either side of a switch', async () => {
    const { save } = draw(
      object({ port: { ...number, default: 80 }, on: { ...boolean, default: true }, off: boolean }),
    );
    expect(input('Port')).toHaveAttribute('placeholder', 'Default: 80');
    expect(screen.getByRole('switch', { name: 'On' })).toBeChecked();
    expect(await save()).toEqual({});
    for (const name of ['On', 'Off', 'Off']) await press(name, 'switch');
    await fill('Port', '80');
    expect(await save()).toEqual({ port: 80, on: false, off: false });
    for (const name of ['Port', 'On', 'Off']) await press(`Remove ${name}`);
    expect(await save()).toEqual({});
  });

  it('titles a folded row by the keys that it has, where no value names it', () => {
    const item = object({ layout: text, panes: { type: 'array', items: text } });
    draw(object({ windows: { type: 'array', items: item } }), {
      windows: [{ editor: { splits: Array(30).fill(1) } }, { layout: 'tiled' }],
    });
    expect(screen.getAllByRole('button', { expanded: false }).map(({ textContent }) => textContent)).toEqual([
      'Editor',
      'tiled',
    ]);
  });

  it('unsets what looks blank, and keeps the object around it', async () => {
    const schema = object({
      a: object({ s: text, n: { type: ['string', 'null'] }, l: { items: text }, o: object({}) }),
    });
    const data = { a: { s: '', n: null, l: [], o: {} } };
    const { save } = draw(schema, data);
    expect(await save()).toEqual(data);
    for (const name of 'SNLO') await press(`Remove ${name}`);
    expect(await save()).toEqual({ a: {} });
  });

  it('draws what is required or set among 200 keys, and finds the rest by label or key', async () => {
    const properties = Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`some_key${i}`, text]));
    const { save } = draw(object(properties, { required: ['some_key150'] }), { some_key7: 'x', some_key150: 'y' });
    expect(screen.getAllByRole<HTMLInputElement>('textbox').map(({ value }) => value)).toEqual(['y', 'x']);
    const search = 'Add a field (198 more)';
    await step(() => input(search).focus());
    await fill(search, 'some_key199');
    const option = await screen.findByRole('option', { name: 'Some key199' });
    await step(() => option.click());
    expect(input('Some key199')).toHaveFocus();
    await fill('Some key199', 'z');
    expect(await save()).toEqual({ some_key7: 'x', some_key150: 'y', some_key199: 'z' });
  });

  it.each([
    [
      'JSON Schema',
      object({ to: { oneOf: ['file', 'url'].map((key) => object({ [key]: text }, { required: [key] })) } }),
    ],
    ['Zod', z.object({ to: z.union([z.object({ file: z.string() }), z.object({ url: z.string() })]) })],
  ])('tells the errors of the branch that a person chose, with %s', async (_, schema) => {
    const { save } = draw(schema, { to: { file: 'a' } });
    await choose('Kind of To', 'URL');
    expect([await save(), errors(), input('URL').ariaInvalid]).toEqual([undefined, ['Enter a value.'], 'true']);
    await fill('URL', 'b');
    expect(await save()).toEqual({ to: { url: 'b' } });
  });

  it('opens a recursive schema a level at a time', async () => {
    const { save } = draw(object({ name: text, next: { $ref: '#' } }), {});
    await press('Add Next');
    await press('Add Next');
    expect([screen.getAllByLabelText('Name').length, await save()]).toEqual([3, { next: { next: {} } }]);
  });

  it('shows a value of the wrong type, and lets each be corrected', async () => {
    const schema = object({ a: number, b: boolean, c: object({ d: text }) }, { additionalProperties: false });
    const { save } = draw(schema, { a: 'one', b: 'yes', c: null, e: { f: 1 } });
    expect([await save(), input('A').value, input('B').value]).toEqual([undefined, 'one', 'yes']);
    expect(errors()).toHaveLength(4);
    await fill('A', '1');
    for (const name of ['Clear: B', 'Clear: C', 'Remove e']) await press(name);
    await press('B', 'switch');
    expect(await save()).toEqual({ a: 1, b: true, c: {} });
  });

  it("gives each note its effect, and draws a schema's words as text", () => {
    const markup = '<img src=x>';
    const properties = {
      id: { ...text, readOnly: true },
      key: { ...text, writeOnly: true },
      old: { ...text, deprecated: true },
      gone: { ...text, deprecated: true },
      zone: { ...text, examples: ['UTC'], title: markup, description: markup },
    };
    draw(object(properties), { id: '1', old: 'x' });
    expect([input('ID').readOnly, input('Key').type, input(markup).placeholder]).toEqual([true, 'password', 'UTC']);
    expect(screen.getByText('Deprecated')).toBeVisible();
    expect([
      screen.queryByLabelText('Gone'),
      screen.queryByLabelText('Remove ID'),
      document.querySelector('form img'),
    ]).toEqual([null, null, null]);
  });

  it('follows data that comes late and a schema that is made anew, and keeps the edits', async () => {
    const schema = () => object({ a: text, b: object({ c: text }) });
    const { save, redraw } = draw(schema());
    await fill('A', 'typed');
    await redraw({ schema: schema(), defaultValue: { a: 'loaded', b: { c: 'x' } } });
    expect([input('C').value, await save()]).toEqual(['x', { a: 'typed', b: { c: 'x' } }]);
  });

  it('draws the first hundred keys of a large map, and goes to an error further down', async () => {
    const data = Object.fromEntries(Array.from({ length: 120 }, (_, i) => [`k${i}`, i === 110 ? -1 : i]));
    const { save } = draw({ additionalProperties: { minimum: 0 } }, data);
    expect(document.querySelectorAll('input')).toHaveLength(100);
    await save();
    await expect.poll(() => document.activeElement).toBe(input('k110'));
  });
});
