import { screen } from '@testing-library/react';
import { NumberField } from 'hookfields/eui';
import {
  Form,
  FormDataProvider,
  ToggleField,
  UseField,
  useFormContext,
  useFormData,
  useFormIsModified,
  type ArrayItem,
} from 'hookfields/kibana';
import { min } from 'hookfields/validators';
import { useMemo } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { fill, step } from '../support/mount';
import { mountKibana, Probe, Rows, rules } from './mount';

const upper = (text: string) => text.toUpperCase();
const keyed = (path: string) => <Probe path={`${path}.key`} />;

describe('the submitted data', () => {
  // prettier-ignore
  it.each([
    ['has no list with no rows', <Rows path="a" initialNumberOfItems={0}>{keyed}</Rows>, {}, {}],
    ['has no row whose fields are all blank', <Rows path="a">{keyed}</Rows>, {}, {}],
    ['has a hole for a blank row before another', <Rows path="a">{keyed}</Rows>, { defaultValue: { a: [{}, { key: 'k' }] } }, { a: [undefined, { key: 'k' }] }],
    ['has no untouched toggle without a default', <UseField path="a" component={ToggleField} config={{ label: 'A' }} />, {}, {}],
    ['has what a serializer makes of undefined', <Probe path="a" config={{ deserializer: () => undefined, serializer: (value) => value ?? null }} />, {}, { a: null }],
    ['has the object around an undefined value', <Probe path="a.b" config={{ deserializer: () => undefined }} />, {}, { a: {} }],
    ['takes digits for an index', <Probe path="a.0" defaultValue="x" />, {}, { a: ['x'] }],
    ['takes a word in brackets for a key', <Probe path="a[b].c" />, { defaultValue: { a: { b: { c: 1 } } } }, { a: { b: { c: 1 } } }],
    ['comes from a key with a dot in it', <Probe path="disk.size" />, { defaultValue: { 'disk.size': 5 } }, { disk: { size: 5 } }],
    ['comes from a schema entry inside one with a label', <Probe path="a.low" />, { schema: { a: { label: 'A', low: { defaultValue: 3 } } } }, { a: { low: 3 } }],
    ["has the form's null, and not the config's default", <Probe path="a" config={{ defaultValue: '30d' }} />, { defaultValue: { a: null } }, { a: null }],
    ['has a date as it was given', <Probe path="a" />, { defaultValue: { a: new Date(0) } }, { a: new Date(0) }],
    ['has only fields with a default, with stripUnsetFields', <><Probe path="a" config={{ defaultValue: 1 }} /><Probe path="b" defaultValue={2} /></>, { options: { stripUnsetFields: true } }, { b: 2 }],
    ["has a blank field's emptyValue", <Probe path="a" config={{ emptyValue: null }} />, {}, { a: null }],
    ['has unknown keys, with keepUnknown', <Probe path="a" />, { defaultValue: { a: 1, b: 2 }, options: { keepUnknown: true } }, { a: 1, b: 2 }],
  ])('%s', async (_, fields, config, data) => {
    expect(await mountKibana(fields, config).submit()).toEqual({ data, isValid: true });
  });

  it('has its keys in the order in which the fields mounted', async () => {
    const fields = (...paths: string[]) => paths.map((path) => <Probe key={path} path={path} defaultValue={1} />);
    const { form, redraw } = mountKibana(fields('a', 'b'));
    await redraw(fields('b'));
    await redraw(fields('a', 'b'));
    expect(Object.keys(form.getFormData())).toEqual(['b', 'a']);
  });

  it('holds the very object that was the default, after a reset too', async () => {
    const search = { text: '' };
    const { form } = mountKibana(<Probe path="search" />, { defaultValue: { search } });
    expect(form.getFields().search!.value).toBe(search);
    await step(() => form.setFieldValue('search', { text: '' }));
    expect(form.getFields().search!.isDirty).toBe(true);
    await step(() => form.reset());
    expect(form.getFormData().search).toBe(search);
  });
});

describe('setting values', () => {
  it('does nothing for a field that is not mounted', async () => {
    const { form, redraw } = mountKibana(null, { defaultValue: { zone: 'north' } });
    await step(() => form.setFieldValue('zone', 'south'));
    await redraw(<Probe path="zone" />);
    expect(form.getFormData()).toEqual({ zone: 'north' });
  });

  it('takes a function of the last value, and calls onChange once for what is drawn', async () => {
    const onChange = vi.fn();
    const { form } = mountKibana(<Probe path="count" onChange={onChange} />, { defaultValue: { count: 1 } });
    await step(() => [1, 2].forEach(() => form.setFieldValue('count', (count: number) => count + 1)));
    await step(() => form.reset());
    expect(onChange.mock.calls).toEqual([[3]]);
  });

  it("makes updateFieldValues part of the default, without the field's deserializer", async () => {
    const a = <Probe key="a" path="deep.er.a" config={{ deserializer: upper }} />;
    const { form, redraw } = mountKibana([a], { defaultValue: { deep: { c: 'kept' } } });
    await step(() => form.updateFieldValues({ deep: { er: { a: 'x' }, b: 'y' } }));
    await redraw([a, <Probe key="b" path="deep.b" />, <Probe key="c" path="deep.c" />]);
    expect(form.getFormData()).toEqual({ deep: { er: { a: 'x' }, b: 'y', c: 'kept' } });
    await step(() => form.reset());
    expect(form.getFormData().deep.er).toEqual({ a: 'X' });
  });

  it('gives a list new rows, which getFields has under its path plus __array__', async () => {
    const { form } = mountKibana(<Rows path="hosts">{keyed}</Rows>, { defaultValue: { hosts: [{ key: 'a' }] } });
    const items = () => form.getFields().hosts__array__!.value as ArrayItem[];
    const [first] = items();
    await step(() => form.updateFieldValues({ hosts: [{ key: 'b' }, { key: 'c' }] }));
    expect(items()).toMatchObject([0, 1].map((index) => ({ path: `hosts[${index}]`, isNew: false })));
    expect(items().map(({ id }) => id)).not.toContain(first!.id);
    expect(Object.keys(form.getFields()).sort()).toEqual(['hosts[0].key', 'hosts[1].key', 'hosts__array__']);
    await step(() => form.setFieldValue('hosts__array__', items().slice(1)));
    expect(form.getFormData()).toEqual({ hosts: [{ key: 'c' }] });
  });

  it('starts a new row blank, where a row of the default used to be', async () => {
    const { form } = mountKibana(<Rows path="a">{keyed}</Rows>, { defaultValue: { a: [{ key: 'deleted' }] } });
    await step(() => form.setFieldValue('a__array__', []));
    await step(() => screen.getByText('Add').click());
    expect(form.getFields()['a[0].key']!.value).toBe('');
  });

  it("takes a list's rows along to its new path", async () => {
    const groups = (...names: string[]) =>
      names.map((name, index) => (
        <Rows key={name} path={`groups[${index}].rows`}>
          {keyed}
        </Rows>
      ));
    const rowsOf = (...keys: string[]) => ({ rows: keys.map((key) => ({ key })) });
    const defaultValue = { groups: [rowsOf('a'), rowsOf('b', 'c', 'd')] };
    const { form, redraw } = mountKibana(groups('first', 'second'), { defaultValue });
    await step(() => form.setFieldValue('groups[1].rows[2].key', 'edited'));
    await redraw(groups('second', 'first'));
    expect(form.getFormData()).toEqual({ groups: [rowsOf('b', 'c', 'edited'), rowsOf('a')] });
    await redraw(groups('first'));
    expect(form.getFormData()).toEqual({ groups: [rowsOf('a')] });
  });

  it('reaches a field through a setValue from before its path changed', async () => {
    const { form, redraw } = mountKibana(<Probe path="a" />);
    const { setValue } = form.getFields().a!;
    await redraw(<Probe path="b" />);
    await step(() => setValue('x'));
    expect(form.getFormData()).toEqual({ b: 'x' });
  });
});

describe('a reset', () => {
  it("of a field goes to the config's default, and not to the form's data", async () => {
    const config = { defaultValue: 'plain' };
    const { form } = mountKibana(<Probe path="style" config={config} />, { defaultValue: { style: 'saved' } });
    expect(await step(() => form.getFields().style!.reset())).toBe('plain');
    expect(form.getFields().style).toMatchObject({ value: 'plain', isPristine: true, isModified: true });
    await step(() => form.getFields().style!.reset({ defaultValue: 'once' }));
    await step(() => form.reset());
    expect(form.getFormData()).toEqual({ style: 'saved' });
  });

  it("keeps a field's inline default, unless it has new data", async () => {
    const { form } = mountKibana(
      <Probe path="plan.tier" defaultValue="inline" config={{ defaultValue: 'fallback' }} />,
    );
    await step(() => form.reset());
    expect([form.getFormData().plan, form.getFieldDefaultValue('plan')]).toEqual([
      { tier: 'inline' },
      { tier: 'inline' },
    ]);
    await step(() => form.reset({ defaultValue: {} }));
    expect([form.getFormData().plan, form.getFieldDefaultValue('plan.tier')]).toEqual([
      { tier: 'fallback' },
      undefined,
    ]);
  });

  it('that keeps the values leaves the form unmodified', async () => {
    const Modified = () => <output>{String(useFormIsModified())}</output>;
    const { form } = mountKibana([<Probe key="a" path="a" />, <Modified key="m" />]);
    await step(() => form.setFieldValue('a', 'x'));
    expect(screen.getByRole('status')).toHaveTextContent('true');
    await step(() => form.reset({ resetValues: false }));
    expect([screen.getByRole('status').textContent, form.getFormData()]).toEqual(['false', { a: 'x' }]);
  });
});

describe('watching', () => {
  it('gives the current data on the first render of a component that mounts late', async () => {
    const seen: unknown[][] = [];
    const Late = () => (seen.push(useFormData({ watch: 'engine' })), null);
    const engine = <Probe key="engine" path="engine" />;
    const { redraw } = mountKibana([engine], { defaultValue: { engine: 'diesel' } });
    await redraw([engine, <Late key="late" />]);
    expect(seen[0]).toEqual([{ engine: 'diesel' }, expect.any(Function), true]);
  });

  it('gives a new getFormData after a change', async () => {
    function Preview() {
      const [, getFormData] = useFormData();
      return <output>{useMemo(() => getFormData().title, [getFormData])}</output>;
    }
    const { form } = mountKibana([<Probe key="title" path="title" />, <Preview key="preview" />]);
    await step(() => form.setFieldValue('title', 'edited'));
    expect(screen.getByRole('status')).toHaveTextContent('edited');
  });

  it('calls onChange for a watched field only, and before its rules', async () => {
    const log: string[] = [];
    const Watcher = () => (useFormData({ watch: 'a', onChange: ({ a }) => log.push(`saw ${a}`) }), null);
    const a = <Probe key="a" path="a" config={rules(() => void log.push('judged'))} />;
    const { form } = mountKibana([<Watcher key="watcher" />, a, <Probe key="b" path="b" />]);
    await step(() => form.setFieldValue('b', 'x'));
    await step(() => form.setFieldValue('a', 'y'));
    expect(log).toEqual(['saw ', 'saw y', 'judged']);
  });

  it("calls a field's onChange before a watcher can take the field away", async () => {
    const onChange = vi.fn();
    function Once() {
      const [{ a }] = useFormData();
      return <Probe key={a ? 'chosen' : 'open'} path="a" onChange={onChange} />;
    }
    const { form } = mountKibana(<Once />);
    await step(() => form.setFieldValue('a', 'x'));
    expect(onChange.mock.calls).toEqual([['x']]);
  });

  it("draws a FormDataProvider's children only once fields have mounted", () => {
    const draw = vi.fn((_: object) => null);
    const provider = <FormDataProvider key="provider">{draw}</FormDataProvider>;
    mountKibana([provider, <Probe key="a" path="a" />], { defaultValue: { a: 1, unknown: 2 } });
    expect(new Set(draw.mock.calls.map(([data]) => JSON.stringify(data)))).toEqual(new Set(['{"a":1}']));
  });

  it('gives the very form that was provided', () => {
    const Id = () => <output>{useFormContext().id}</output>;
    mountKibana((form) => (
      <Form form={{ ...form, id: 'altered' }}>
        <Id />
      </Form>
    ));
    expect(screen.getByRole('status')).toHaveTextContent('altered');
  });
});

it("holds a widget of hookfields/eui beside Kibana's fields", async () => {
  const shards = <NumberField key="shards" path="shards" label="Shards" validations={[min(1)]} />;
  const { form, submit } = mountKibana([<Probe key="name" path="name" defaultValue="logs" />, shards]);
  await fill('Shards', '0');
  expect([form.isValid, form.getErrors().length]).toEqual([false, 1]);
  await fill('Shards', '2');
  expect(await submit()).toEqual({ data: { name: 'logs', shards: 2 }, isValid: true });
});
