import { fireEvent, render, screen } from '@testing-library/react';
import {
  Form,
  FormDataProvider,
  FormProvider,
  getUseField,
  useField,
  UseField,
  useForm,
  useFormContext,
  UseMultiFields,
  type FieldHook,
} from 'hookfields';
import { required } from 'hookfields/validators';
import { describe, expect, it, vi } from 'vitest';
import { Input } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';
import { captureLogs } from '../support/spies';

describe('ways to draw a field', () => {
  it('is a text input by default, and works with the form prop alone and a click handler', async () => {
    const onSubmit = vi.fn();
    function Bare() {
      const { form } = useForm({ onSubmit });
      return (
        <>
          <UseField form={form} path="planet" />
          <button onClick={form.onSubmit}>Send</button>
        </>
      );
    }
    render(<Bare />);
    expect(screen.getByRole('textbox')).toHaveAttribute('type', 'text');
    fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Mars' } });
    await step(() => fireEvent.click(screen.getByRole('button')));
    expect(onSubmit.mock.calls).toEqual([[{ planet: 'Mars' }, true]]);
  });

  it('calls a render function, which can wait for a submit before it shows an error', async () => {
    const { submit } = mount((form) => (
      <UseField path="a" config={{ validations: [required()] }}>
        {(field) => <p role="note">{form.isSubmitted ? field.getErrorsMessages() : 'quiet'}</p>}
      </UseField>
    ));
    expect(screen.getByRole('note')).toHaveTextContent('quiet');
    await submit();
    expect(screen.getByRole('note')).toHaveTextContent('Enter a value.');
  });

  it('gives a component the field, componentProps and any other prop', () => {
    const Shown = ({ field, unit, sign }: { field: FieldHook; unit: string; sign: string }) => (
      <p role="note">{`${field.label} ${sign}${field.value}${unit}`}</p>
    );
    const Preset = getUseField({ component: Shown, componentProps: { unit: 'kg' } });
    mount(<Preset path="mass" defaultValue={3} config={{ label: 'Mass' }} sign="+" />);
    expect(screen.getByRole('note')).toHaveTextContent('Mass +3kg');
  });

  it('declares a field with the hook, and several with UseMultiFields', async () => {
    const Hooked = () => <p role="note">{String(useField({ path: 'a', defaultValue: 'x' }).value)}</p>;
    const { form } = mount(
      <>
        <Hooked />
        <UseMultiFields fields={{ min: { path: 'r.min', defaultValue: 1 }, max: { path: 'r.max', defaultValue: 2 } }}>
          {({ min, max }) => <button type="button" onClick={() => (min.setValue(max.value), max.setValue(9))} />}
        </UseMultiFields>
      </>,
    );
    await step(() => fireEvent.click(screen.getByRole('button')));
    expect(screen.getByRole('note')).toHaveTextContent('x');
    expect(form.getFormData()).toEqual({ a: 'x', r: { min: 2, max: 9 } });
  });

  it('reads checked from a checkbox', async () => {
    const { form } = mount(<UseField path="on" type="checkbox" defaultValue={false} />);
    await step(() => fireEvent.click(screen.getByRole('checkbox')));
    expect(form.getFormData()).toEqual({ on: true });
  });

  it('tells onChange and onError of changes, and not of mounting', async () => {
    const props = { onChange: vi.fn(), onError: vi.fn() };
    mount(<Input path="a" defaultValue="x" validations={[required()]} props={props} />);
    await fill('a', '');
    await fill('a', 'y');
    expect(props.onChange.mock.calls).toEqual([[''], ['y']]);
    expect(props.onError.mock.calls).toEqual([[['Enter a value.']], [null]]);
  });
});

describe('paths', () => {
  it.each([
    ['moon.name', { moon: { name: 'x' } }],
    ['moons[0]', { moons: ['x'] }],
    ['moons[0].name', { moons: [{ name: 'x' }] }],
    ['limits["a.b"]', { limits: { 'a.b': 'x' } }],
    ['ports.8080', { ports: { 8080: 'x' } }],
    ['constructor', { constructor: 'x' }],
  ])('puts %s in its place', async (path, data) => {
    const { form } = mount(<Input path={path} />);
    expect(input(path)).toHaveValue('');
    await fill(path, 'x');
    expect(JSON.stringify(form.getFormData())).toBe(JSON.stringify(data));
  });

  it('takes digits after a dot for an index where the default has an array', () => {
    expect(mount(<Input path="a.0" />, { defaultValue: { a: ['x'] } }).form.getFormData()).toEqual({ a: ['x'] });
  });

  it.each(['a..b', 'a[', 'a.__proto__.b', ''])('refuses "%s" by name', (path) => {
    expect(() => mount(null).form.setFieldValue(path, 1)).toThrow(`Invalid path "${path}"`);
  });
});

describe('the starting value', () => {
  it.each([
    ['the prop', 'prop', 'form', 'config', 'prop'],
    ["the form's data", undefined, 'form', 'config', 'form'],
    ['the config', undefined, undefined, 'config', 'config'],
    ['blank text', undefined, undefined, undefined, ''],
    ['false', false, 'form', 'config', false],
    ['0', undefined, 0, 'config', 0],
    ['null', undefined, null, 'config', null],
    ['what a function returns', undefined, undefined, () => 'made', 'made'],
  ])('is %s, from the first render on', (_, prop, inForm, inConfig, expected) => {
    const seen: unknown[] = [];
    mount(
      <UseField path="a" defaultValue={prop} config={{ defaultValue: inConfig }}>
        {({ value }) => void seen.push(value)}
      </UseField>,
      { defaultValue: { a: inForm } },
    );
    expect(new Set(seen)).toEqual(new Set([expected]));
  });

  it("ignores the form's data with readDefaultValueOnForm off", () => {
    mount(<Input path="a" props={{ readDefaultValueOnForm: false }} />, { defaultValue: { a: 'x' } });
    expect(input('a')).toHaveValue('');
  });

  it('is read once', async () => {
    const { redraw, form } = mount(<Input path="a" />, { defaultValue: { a: 'x' } });
    await redraw(undefined, { defaultValue: { a: 'y' } });
    await step(() => form.reset());
    expect(input('a')).toHaveValue('x');
    expect(form.getFieldDefaultValue('a')).toBe('x');
  });

  it('goes through the deserializer, formatters and serializer, with those of the form outermost', async () => {
    const { form } = mount(
      <Input
        path="in"
        deserializer={(v) => `${v}d`}
        formatters={[(v) => `${v}1`, (v) => `${v}2`]}
        serializer={(v) => `${v}s`}
      />,
      {
        defaultValue: { out: 'x' },
        deserializer: (data) => ({ in: `${data.out}D` }),
        serializer: (data) => ({ out: `${data.in}S` }),
      },
    );
    expect(input('in')).toHaveValue('xDd');
    await fill('in', 'y');
    expect(form.getFormData()).toEqual({ out: 'y12sS' });
    await fill('in', ' ');
    expect(input('in')).toHaveValue(' ');
  });
});

describe('a schema', () => {
  const config = { label: 'Moon', defaultValue: 'Io' };

  it.each([
    ['nested', { planet: { moon: config }, unused: config }],
    ['keyed by path', { 'planet.moon': config, unused: config }],
  ])('may be %s, and creates no field', (_, schema) => {
    const { form } = mount(<Input path="planet.moon" />, { schema });
    expect(form.getFields()['planet.moon']!.label).toBe('Moon');
    expect(form.getFormData()).toEqual({ planet: { moon: 'Io' } });
  });

  it('gives way to a config prop, whole', () => {
    expect(mount(<Input path="a" label="Own" />, { schema: { a: config } }).form.getFormData()).toEqual({});
  });

  it('is always the latest, as are the rules', async () => {
    const fields = <UseField path="a">{({ label }) => <p role="note">{label}</p>}</UseField>;
    const { form, redraw, submit } = mount(fields, { schema: { a: { label: 'Old' } } });
    await redraw(fields, { schema: { a: { label: 'New', validation: [required()] } } });
    await submit();
    expect(screen.getByRole('note')).toHaveTextContent('New');
    expect(errorsOf(form)).toEqual({ a: 'Enter a value.' });
  });

  it('warns of an unknown key, and names the nearest', () => {
    const logs = captureLogs();
    mount(<Input path="a" />, { schema: { a: { validatons: [] } as object } });
    expect(logs).toEqual([
      'hookfields: The config of "a" has an unknown key "validatons". Did you mean "validations"?',
    ]);
  });
});

describe('the context', () => {
  it('comes from FormProvider with no element, and from Form with any wrapper', () => {
    function Both() {
      const { form } = useForm({ id: 'one' });
      return (
        <>
          <FormProvider form={form}>
            <Id />
          </FormProvider>
          <Form form={form} FormWrapper="section" title="passed on">
            <FormDataProvider>{() => <Id />}</FormDataProvider>
          </Form>
        </>
      );
    }
    const Id = () => useFormContext().id;
    expect(render(<Both />).container.innerHTML).toBe('one<section title="passed on">one</section>');
  });

  it('is missed with a clear error, unless it is optional', () => {
    captureLogs();
    const Optional = () => String(useFormContext({ throwIfNotFound: false }));
    expect(render(<Optional />).container).toHaveTextContent('undefined');
    expect(() => render(<UseField path="a" />)).toThrow('A field found no form. Put it inside <Form>');
  });
});
