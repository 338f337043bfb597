import { useFormIsModified } from 'hookfields';
import { parseJson, required } from 'hookfields/validators';
import moment from 'moment';
import { describe, expect, it, vi } from 'vitest';
import { Input, lists, removeRow, Rows } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';

const Modified = ({ discard }: { discard?: string[] }) => <output>{String(useFormIsModified({ discard }))}</output>;
const isModified = () => document.querySelector('output')!.textContent === 'true';
const inputs = (...paths: string[]) => [<Modified key="" />, ...paths.map((path) => <Input key={path} path={path} />)];
const rows = [
  <Modified key="" />,
  <Rows key="rows" path="rows">
    {({ path }) => <Input path={`${path}.name`} />}
  </Rows>,
];

describe('the output', () => {
  it('leaves out blank text only', () => {
    const kept = { zero: 0, no: false, nothing: null, list: [] };
    const { form } = mount(inputs('blank', ...Object.keys(kept)), { defaultValue: { blank: ' ', ...kept } });
    expect(form.getFormData()).toStrictEqual(kept);
  });

  it('keeps blank text with stripEmptyFields off', () => {
    expect(mount(inputs('a'), { options: { stripEmptyFields: false } }).form.getFormData()).toEqual({ a: '' });
  });

  it('leaves out what nobody set with stripUnsetFields', async () => {
    const schema = { a: { defaultValue: 1 }, b: { defaultValue: 1 }, c: { defaultValue: 1 } };
    const { form } = mount(inputs('a', 'b', 'c'), {
      schema,
      defaultValue: { a: 1 },
      options: { stripUnsetFields: true },
    });
    await fill('b', '2');
    expect(form.getFormData()).toStrictEqual({ a: 1, b: '2' });
  });

  it.each([
    [undefined, {}],
    [null, { note: null }],
  ])('gives a cleared text as emptyValue %s, and lists the change', async (emptyValue, output) => {
    const { form } = mount(<Input path="note" emptyValue={emptyValue} />, { defaultValue: { note: 'x' } });
    await fill('note', '');
    expect(form.getFormData()).toStrictEqual(output);
    expect(form.getChanges()).toEqual([{ path: 'note', from: 'x', to: emptyValue }]);
  });

  it('passes unknown keys through in their order with keepUnknown, and they follow their row', async () => {
    const defaultValue = {
      z: 1,
      rows: [
        { id: 1, name: 'a' },
        { id: 2, name: 'b', tags: ['t'] },
      ],
      a: { deep: null },
    };
    const { form } = mount(rows, { defaultValue, options: { keepUnknown: true } });
    await step(() => removeRow('rows', 0));
    expect(JSON.stringify(form.getFormData())).toBe(JSON.stringify({ ...defaultValue, rows: [defaultValue.rows[1]] }));
  });

  it('sees a value that was set in the same tick', async () => {
    const { form } = mount(<Input path="a" validations={[required()]} />);
    await step(async () => {
      form.setFieldValue('a', 'x');
      expect(form.getFormData()).toEqual({ a: 'x' });
      expect(await form.validate()).toBe(true);
    });
  });

  it('survives a serializer that throws, which blocks only the submit', async () => {
    const { form, submit, onSubmit } = mount(<Input path="json" serializer={parseJson} />);
    const seen = vi.fn();
    form.subscribe(({ data }) => seen(data.format()));
    await fill('json', '{');
    expect(seen).toHaveBeenLastCalledWith({ json: '{' });
    await submit();
    expect(onSubmit).toHaveBeenCalledWith({}, false);
    expect(errorsOf(form).json).toMatch(/^This value could not be converted/);
    await fill('json', '{}');
    expect(await submit()).toEqual({ data: { json: {} }, isValid: true });
  });

  it('shares nothing with a frozen default, or with the caller', () => {
    const defaultValue = Object.freeze({ tags: Object.freeze(['a']) });
    const { form } = mount(inputs('tags'), { defaultValue });
    form.getFormData().tags.push('b');
    expect(form.getFormData()).toEqual({ tags: ['a'] });
  });

  it('leaves Object.prototype alone', async () => {
    const data = JSON.parse('{"__proto__": {"polluted": 1}, "a": {"__proto__": {"polluted": 1}}}');
    const { form } = mount(inputs('a.b'), { defaultValue: data, options: { keepUnknown: true } });
    await step(() => (form.updateFieldValues(data), form.setDefaults(data), form.setErrors(data.a.x)));
    expect(JSON.stringify(form.getFormData())).toBe(JSON.stringify(data));
    expect({}).not.toHaveProperty('polluted');
    expect(form.getFormData().polluted).toBeUndefined();
  });

  it('passes class instances through whole', async () => {
    const defaultValue = { date: new Date(0), file: new File([], 'a'), moment: moment(0), url: new URL('a:b') };
    const { data } = await mount(inputs(...Object.keys(defaultValue)), { defaultValue }).submit();
    for (const [key, value] of Object.entries(defaultValue)) expect(data[key]).toBe(value);
    expect(isModified()).toBe(false);
  });

  it('is still there after the owner has unmounted', async () => {
    const { form, unmount } = mount(rows, { defaultValue: { rows: [{ name: 'a' }] } });
    await fill('rows[0].name', 'b');
    await step(unmount);
    expect(form.getFormData()).toEqual({ rows: [{ name: 'b' }] });
  });
});

describe('an unmounted field', () => {
  const field = <Input path="a" validations={[({ value }) => ({ message: `Not ${value}` })]} />;

  it('takes its value and its error with it, and starts again', async () => {
    const { form, redraw, submit } = mount(field, { defaultValue: { a: 'x' } });
    await fill('a', 'y');
    await redraw(<Modified />);
    expect(await submit()).toEqual({ data: {}, isValid: true });
    expect(isModified()).toBe(true);
    expect(form.getChanges()).toEqual([{ path: 'a', from: 'x', to: undefined }]);
    await redraw(field);
    expect(input('a')).toHaveValue('x');
  });

  it('keeps both with keepUnmounted', async () => {
    const { form, redraw, submit } = mount(field, { options: { keepUnmounted: true } });
    await fill('a', 'y');
    await redraw(null);
    await submit();
    expect([form.getFormData(), errorsOf(form)]).toEqual([{ a: 'y' }, { a: 'Not y' }]);
    await redraw(field);
    expect(input('a')).toHaveValue('y');
  });

  it('starts from what updateFieldValues wrote before it mounted', async () => {
    const { form, redraw } = mount(null);
    await step(() => form.updateFieldValues({ a: 1 }));
    await step(() => form.updateFieldValues({ b: 1 }, { runDeserializer: false }));
    await redraw(['a', 'b'].map((path) => <Input key={path} path={path} deserializer={(value) => `${value}!`} />));
    expect(form.getFormData()).toEqual({ a: '1!', b: 1 });
  });
});

describe('the baseline', () => {
  it('does not count a key with no field, a discarded path, or an edit that was taken back', async () => {
    const { form, redraw } = mount(inputs('a'), { defaultValue: { a: 'x', extra: 1 } });
    expect(isModified()).toBe(false);
    await fill('a', 'y');
    expect(isModified()).toBe(true);
    await redraw([<Modified key="" discard={['a']} />, <Input key="a" path="a" />]);
    expect(isModified()).toBe(false);
    await fill('a', 'x');
    expect(form.getFields().a).toMatchObject({ isDirty: true, isPristine: false, isModified: false });
  });

  it('follows a refetch, and keeps the edit', async () => {
    const { form } = mount(inputs('a', 'b'), { defaultValue: { a: '1', b: '1' } });
    await fill('a', 'typed');
    await step(() => form.setDefaults({ a: '2', b: '2' }));
    expect(form.getFormData()).toEqual({ a: 'typed', b: '2' });
    expect(form.getChanges()).toEqual([{ path: 'a', from: '2', to: 'typed' }]);
  });

  it('keeps an edit on its own record when a refetch puts a new row first', async () => {
    const records = [
      { id: 1, name: 'a' },
      { id: 2, name: 'b' },
    ];
    const { form } = mount(rows, { defaultValue: { rows: records }, options: { keepUnknown: true } });
    await fill('rows[1].name', 'edited');
    await step(() => form.setDefaults({ rows: [{ id: 0, name: 'new' }, ...records] }));
    expect(form.getFormData()).toEqual({ rows: [records[0], { id: 2, name: 'edited' }] });
  });

  it('becomes what was saved with keepEdits off', async () => {
    const { form } = mount(inputs('a'), { defaultValue: { a: '1' } });
    await fill('a', ' 2');
    await step(() => form.setDefaults({ a: '2' }, { keepEdits: false }));
    expect(isModified()).toBe(false);
    await fill('a', '3');
    await step(() => form.reset());
    expect(input('a')).toHaveValue('2');
  });

  it("is replaced by reset, over a field's own prop; and resetValues off keeps the values", async () => {
    const { form } = mount(
      <Input path="a" props={{ defaultValue: 'prop' }} validations={[() => ({ message: 'No' })]} />,
    );
    await step(() => form.reset({ defaultValue: { a: 'new' } }));
    expect(input('a')).toHaveValue('new');
    await fill('a', 'typed');
    await step(() => form.reset({ resetValues: false }));
    expect([form.getFormData(), form.errors]).toEqual([{ a: 'typed' }, []]);
  });

  it('lists an array whose rows changed as one entry', async () => {
    const from = [{ name: 'a' }, { name: 'b' }];
    const { form } = mount(rows, { defaultValue: { rows: from } });
    await step(() => lists.rows!.moveItem(0, 1));
    expect(form.getChanges()).toEqual([{ path: 'rows', from, to: [from[1], from[0]] }]);
    await step(() => lists.rows!.moveItem(0, 1));
    expect(isModified()).toBe(false);
  });
});
