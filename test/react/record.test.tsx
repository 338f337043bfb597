import { render } from '@testing-library/react';
import {
  Form,
  useFieldValue,
  useForm,
  useRecordForm,
  type FormData,
  type FormHook,
  type RecordFormConfig,
} from 'hookfields';
import { StrictMode, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { Input, lists, removeRow, Rows } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';
import { deferred } from '../support/spies';

type Given = RecordFormConfig['record'];
type Fields = ReactNode | ((record: Given) => ReactNode);

function edit(fields: Fields, record: Given, config: Partial<RecordFormConfig> = {}) {
  const save = vi.fn(config.save);
  let form!: FormHook;
  function Owner({ record }: { record: Given }) {
    ({ form } = useRecordForm({ ...config, record, save }));
    return <Form form={form}>{typeof fields === 'function' ? fields(record) : fields}</Form>;
  }
  const view = render(<Owner record={record} />, { wrapper: StrictMode });
  return {
    form,
    save,
    give: (next: Given) => step(() => view.rerender(<Owner record={next} />)),
    /** Submits, and gives what was saved. */
    saved: async () => (await step(() => form.submit()), save.mock.lastCall?.[0]),
  };
}

const NAME_AND_NOTE = (
  <>
    <Input path="name" />
    <Input path="note" />
  </>
);
const RULE = { id: 1, version: 1, name: 'CPU', note: 'Old' };

function Action() {
  const type = useFieldValue('type');
  return (
    <>
      <Input path="type" />
      {type === 'webhook' ? <Input key="method" path="method" defaultValue="POST" /> : <Input key="to" path="to" />}
    </>
  );
}

describe('useRecordForm', () => {
  it('saves whatever has no field, or was not edited, as it came', async () => {
    const record = { id: 1, meta: { tags: [] }, name: 'CPU', note: '', owner: null, code: ' x ', level: 'high' };
    const { saved } = edit(
      <>
        {NAME_AND_NOTE}
        <Input path="owner" />
        <Input path="code" serializer={(code: string) => code.trim()} />
        <Input path="level" props={{ defaultValue: 'low' }} />
        <Input path="absent" defaultValue="Default" />
        <Rows path="rows">{({ path }) => <Input path={`${path}.name`} />}</Rows>
      </>,
      record,
    );
    expect(input('level')).toHaveValue('high');
    await fill('name', 'Load');
    expect(await saved()).toStrictEqual({ ...record, name: 'Load' });
  });

  it('saves the defaults that a person sees in a row that they add, or a field that their edit shows', async () => {
    const { saved } = edit(
      <>
        <Action />
        <Rows path="rows">{({ path }) => <Input path={`${path}.port`} defaultValue={80} />}</Rows>
      </>,
      { type: 'email', to: 'ops', rows: [{}] },
    );
    await fill('type', 'webhook');
    await step(() => lists.rows!.addItem());
    expect(await saved()).toStrictEqual({ type: 'webhook', method: 'POST', rows: [{}, { port: 80 }] });
  });

  it('does not save an invalid form, or one whose record has not come', async () => {
    const refuseBlank = ({ value }: { value: unknown }) => (value ? undefined : { message: 'Blank.' });
    const { form, save, give, saved } = edit(<Input path="name" validations={[refuseBlank]} />, undefined);
    await saved();
    await fill('name', 'Early');
    await saved();
    expect(save).not.toHaveBeenCalled();
    expect(errorsOf(form)).toEqual({ '': 'This has not loaded yet. Try again when it has.' });
    await give(RULE);
    expect(form.errors).toEqual([]);
    expect(await saved()).toEqual({ ...RULE, name: 'Early' });
  });

  it('starts the fields that are drawn with a late record from it', async () => {
    const onChange = vi.fn();
    const { form, give } = edit((record) => record && <Input path="name" props={{ onChange }} />, undefined);
    await give(RULE);
    expect(input('name')).toHaveValue('CPU');
    expect(onChange).not.toHaveBeenCalled();
    expect(form.getChanges()).toEqual([]);
  });

  it.each<[string, Fields]>([
    ['its values', <Action />],
    ['the record itself', (record) => !record && <Input path="to" />],
  ])('keeps the key of a field that %s hides on arrival', async (_, fields) => {
    const record = { type: 'webhook', to: 'ops' };
    const { give, saved } = edit(fields, undefined);
    await give(record);
    expect(await saved()).toStrictEqual(record);
  });

  it('keeps edits through a refetch, and follows it elsewhere', async () => {
    const { give, saved } = edit(NAME_AND_NOTE, RULE);
    await fill('name', 'Mine');
    await give({ ...RULE, version: 2, name: 'Theirs', note: 'New' });
    expect(await saved()).toEqual({ id: 1, version: 2, name: 'Mine', note: 'New' });
  });

  it('takes the answer as the baseline, keeps what was typed meanwhile, and then saves that once', async () => {
    const answer = deferred<FormData>();
    const { form, save, give } = edit(NAME_AND_NOTE, RULE);
    save.mockReturnValueOnce(answer.promise);
    await fill('name', ' Load ');
    await step(() => void [form.submit(), form.submit()]);
    await fill('note', 'Typed');
    await step(() => void form.submit());
    expect(save).toHaveBeenCalledOnce();
    await step(() => answer.resolve({ ...RULE, version: 2, name: 'Load' }));
    expect(save.mock.calls.slice(1)).toEqual([[{ id: 1, version: 2, name: 'Load', note: 'Typed' }]]);
    // The owner renders again with a copy of the old record.
    await give({ ...RULE });
    expect(form.getFormData()).toEqual({ id: 1, version: 2, name: 'Load', note: 'Typed' });
    expect(form.getChanges()).toEqual([]);
  });

  it('keeps a record that came during a save which answers nothing', async () => {
    const done = deferred();
    const { form, give } = edit(NAME_AND_NOTE, RULE, { save: () => done.promise });
    await fill('name', 'Load');
    await step(() => void form.submit());
    await give({ ...RULE, name: 'Load', version: 2 });
    await step(() => done.resolve());
    expect(form.getFormData().version).toBe(2);
    expect(form.getChanges()).toEqual([]);
  });

  it.each([
    [{ id: 2 }, undefined],
    [{ version: 2 }, (record: FormData) => record.version],
  ])('gives neither edits nor a late answer to another record, %j', async (other, idOf) => {
    const answer = deferred<FormData>();
    const { form, give } = edit(NAME_AND_NOTE, RULE, { save: () => answer.promise, idOf });
    await fill('name', 'Mine');
    await step(() => void form.submit());
    await give(undefined);
    await give({ ...RULE, ...other });
    await step(() => answer.resolve({ ...RULE, name: 'Mine' }));
    expect(form.getFormData()).toEqual({ ...RULE, ...other });
  });

  it('keeps edits when a new record gets its id', async () => {
    const { give, saved } = edit(NAME_AND_NOTE, { name: 'New' }, { save: (data) => ({ ...data, id: 7 }) });
    await saved();
    await fill('note', 'Typed');
    await give({ id: 7, name: 'New' });
    expect(await saved()).toEqual({ id: 7, name: 'New', note: 'Typed' });
  });

  it('shows a refusal at its fields, and any other failure as submitError', async () => {
    const { form, save, saved } = edit(NAME_AND_NOTE, RULE, { fieldErrors: (error) => error.body.fields });
    await fill('note', 'Typed');
    save.mockRejectedValueOnce({ body: { fields: { name: 'Taken.' } } });
    await saved();
    expect([errorsOf(form), form.submitError]).toEqual([{ name: 'Taken.' }, undefined]);
    expect(input('name')).toHaveFocus();
    for (const error of [new Error('Offline.'), { body: { fields: {} } }]) {
      save.mockRejectedValueOnce(error);
      await step(() => expect(form.submit()).rejects.toBe(error));
      expect(form.submitError).toBe(error);
    }
    expect(form.getChanges()).toEqual([{ path: 'note', from: 'Old', to: 'Typed' }]);
  });
});

describe('useFieldValue', () => {
  const watch = (path: string, fields: ReactNode, defaultValue: FormData) => {
    const seen: unknown[] = [];
    const Watch = () => (seen.push(useFieldValue(path)), null);
    return {
      seen,
      ...mount([<Watch key="watch" />, <div key="fields">{fields}</div>], { defaultValue }, { isStrict: false }),
    };
  };

  it('is right on the first render, and renders only for its own value', async () => {
    const { seen } = watch('name', NAME_AND_NOTE, RULE);
    await fill('note', 'Other');
    await fill('name', 'Load');
    expect(seen).toEqual(['CPU', 'Load']);
  });

  it('follows a key that has no field', async () => {
    const { seen, form } = watch('version', null, RULE);
    await step(() => form.setDefaults({ version: 2 }));
    await step(() => form.setFieldValue('version', 3));
    expect(seen).toEqual([1, 2, 3]);
  });

  it('follows a path as rows go, and into the value of a field', async () => {
    const rows = <Rows path="rows">{({ path }) => <Input path={`${path}.tags`} />}</Rows>;
    const { seen, form } = watch('rows[0].tags[0]', rows, { rows: [{ tags: ['a'] }, { tags: ['b'] }] });
    await step(() => form.setFieldValue('rows[0].tags', []));
    await step(() => removeRow('rows', 0));
    await step(() => removeRow('rows', 0));
    expect(seen).toEqual(['a', undefined, 'b', undefined]);
  });

  it('gives a group with its keys that have no field', async () => {
    const { seen } = watch('rule', <Input path="rule.name" />, { rule: RULE });
    await fill('rule.name', 'Load');
    expect(seen).toEqual([RULE, { ...RULE, name: 'Load' }]);
  });

  it('is right on a server, in the component that makes the form', () => {
    function Page() {
      const { form } = useRecordForm({ record: RULE, save() {} });
      const plain = useForm({ schema: { level: { defaultValue: 'low' } } }).form;
      return `${useFieldValue('name', { form })} ${useFieldValue('level', { form: plain })}`;
    }
    vi.spyOn(console, 'error').mockImplementation(() => {}); // In a browser, React warns of layout effects here.
    expect(renderToString(<Page />)).toBe('CPU low');
  });
});

describe('an edited list', () => {
  const fields = (
    <Rows path="rules">
      {({ path }) => (
        <>
          <Input path={`${path}.name`} />
          <Rows path={`${path}.tags`} initialNumberOfItems={0}>
            {({ path }) => <Input path={`${path}.text`} />}
          </Rows>
        </>
      )}
    </Rows>
  );
  const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((id) => ({ id, name: id, tags: [{ id: 1, text: 'x' }] }));
  const mine = (row: object) => ({ ...row, name: 'mine' });
  const rename = () => fill('rules[0].name', 'mine');
  const tagged = (...texts: string[]) => ({ ...A, tags: texts.map((text, index) => ({ id: index + 1, text })) });

  it.each([
    ['a changed and an added row', rename, [A, { ...B, name: 'theirs' }, C], [mine(A!), { ...B, name: 'theirs' }, C]],
    ['another order', rename, [C, B, { ...A, rank: 3 }], [C, B, mine({ ...A, rank: 3 })]],
    ['the removal of another row', rename, [A], [mine(A!)]],
    ['the replacement of the edited row', rename, [C, B], [C, mine(A!), B]],
    [
      'a change to a row that was removed here',
      () => step(() => removeRow('rules', 0)),
      [{ ...A, rank: 1 }, B, C],
      [B, C],
    ],
    [
      'a new row beside one that was added here',
      () => step(() => lists.rules!.insertItem(2, D)),
      [A, B, C],
      [A, B, C, D],
    ],
    [
      'a change to rows that were moved here',
      () => step(() => lists.rules!.moveItem(0, 1)),
      [A, mine(B!)],
      [mine(B!), A],
    ],
    [
      'a new row in an inner list',
      () => fill('rules[0].tags[0].text', 'y'),
      [tagged('x', 'z'), B],
      [tagged('y', 'z'), B],
    ],
  ])('takes %s from a refetch, by the ids', async (_, change, theirs, expected) => {
    const { form, give, saved } = edit(fields, { version: 1, rules: [A, B] });
    await change();
    await give({ version: 2, rules: theirs });
    expect(form.getChanges()).not.toEqual([]);
    expect(await saved()).toEqual({ version: 2, rules: expected });
    expect(form.getChanges()).toEqual([]);
  });

  it('is kept whole if a row has no id', async () => {
    const { give, saved } = edit(fields, { rules: [A, { name: 'b' }] });
    await rename();
    await give({ rules: [C, A, { name: 'b' }] });
    expect(await saved()).toEqual({ rules: [mine(A!), { name: 'b' }] });
  });

  it("shows a server's errors at the rows that were sent, wherever those have gone meanwhile", async () => {
    const answer = deferred();
    const fieldErrors = () => ({ 'rules[0].name': 'About a.', 'rules[1].name': 'About b.' });
    const { form } = edit(fields, { rules: [A, B, C] }, { save: () => answer.promise, fieldErrors });
    await step(() => void form.submit());
    await step(() => removeRow('rules', 0));
    await step(() => answer.reject(new Error('Refused.')));
    expect(errorsOf(form)).toEqual({ rules: 'About a.', 'rules[0].name': 'About b.' });
  });
});

it("applies a schema's transform once, however often the record is saved", async () => {
  const validations = z.object({ name: z.string().transform((name) => `${name}!`) });
  const { saved } = edit(NAME_AND_NOTE, { name: 'a' }, { validations, options: { submitsParsed: true } });
  expect([await saved(), await saved()]).toEqual([{ name: 'a!' }, { name: 'a!' }]);
});
