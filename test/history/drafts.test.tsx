import { cleanup, screen } from '@testing-library/react';
import {
  group,
  map,
  optional,
  rows,
  useFormDraft,
  useFormHistory,
  UseField,
  variant,
  type FormConfig,
  type FormDraft,
  type FormDraftOptions,
  type FormHistory,
} from 'hookfields';
import {
  ComboBoxField,
  DraftCallout,
  FilePickerField,
  KeyValueField,
  NumberField,
  PasswordField,
  SchemaFields,
  SecretField,
  WidgetDefaults,
} from 'hookfields/eui';
import { fromJsonSchema } from 'hookfields/json-schema';
import moment from 'moment';
import type { ReactNode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { Input, lists, removeRow, Rows } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';
import sample from './format-1.json?raw';
import { mountRecord, When } from './support';

let draft: FormDraft;
let history: FormHistory;

function Draft({ id = 'k', ...options }: Partial<FormDraftOptions> & { id?: string }) {
  draft = useFormDraft(undefined, { key: id, ...options });
  history = useFormHistory();
  return <DraftCallout draft={draft} />;
}

const withDraft = (fields: ReactNode, options?: Parameters<typeof Draft>[0]) => (
  <>
    <Draft {...options} />
    {fields}
  </>
);

/** Ends the last visit, and starts another. */
function visit(fields: ReactNode, config?: FormConfig, options?: Parameters<typeof Draft>[0]) {
  cleanup();
  return mount(withDraft(fields, options), config, { hasEui: true });
}

const pause = () => step(() => vi.advanceTimersByTime(500));
const restore = () => step(() => draft.restore());
const stored = (key = 'k') => localStorage.getItem(key);

const pair = (
  <>
    <Input path="a" />
    <Input path="b" />
  </>
);
const hosts = (
  <Rows path="hosts">
    {({ path }) => (
      <>
        <Input path={`${path}.name`} />
        <NumberField path={`${path}.port`} label={`${path}.port`} />
      </>
    )}
  </Rows>
);
const [X, Y, Z] = [1, 2, 3].map((port) => ({ name: `host${port}`, port }));

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
});

describe('a draft is stored', () => {
  it('after a pause, once, and with the edits only', async () => {
    const setItem = vi.spyOn(Storage.prototype, 'setItem');
    visit(pair, { defaultValue: { a: 'x', b: 'unedited' } });
    for (const text of ['1', '12', '123']) await fill('a', text).then(() => vi.advanceTimersByTime(200));
    expect(setItem).not.toHaveBeenCalled();
    await pause();
    expect([setItem.mock.calls.length, JSON.parse(stored()!).edits]).toEqual([1, [{ path: 'a', value: '123' }]]);
    await fill('a', 'x');
    await pause();
    expect([stored(), draft.saved]).toEqual([null, undefined]);
  });

  it.each([
    ['the page is hidden', () => document.dispatchEvent(new Event('visibilitychange'))],
    ['the page goes', () => window.dispatchEvent(new Event('pagehide'))],
    ['the form unmounts', cleanup],
  ])('at once when %s', async (_, leave) => {
    visit(pair);
    await fill('a', 'typed');
    leave();
    expect(stored()).toContain('typed');
  });
});

describe('a waiting draft', () => {
  beforeEach(async () => {
    visit(pair);
    await fill('a', 'earlier');
    cleanup();
  });

  it('is not offered in a read-only form', () => {
    cleanup();
    mount(<WidgetDefaults isReadOnly>{withDraft(pair)}</WidgetDefaults>, {}, { hasEui: true });
    expect([!!draft.saved, screen.queryByRole('button', { name: 'Restore' })]).toEqual([true, null]);
  });

  it('is restored only when asked, as one step', async () => {
    const { form } = visit(pair);
    expect([draft.saved, form.getFormData()]).toEqual([{ savedAt: Date.now() }, {}]);
    await step(() => screen.getByRole('button', { name: 'Restore' }).click());
    expect([draft.saved, form.getFormData(), document.activeElement]).toEqual([
      undefined,
      { a: 'earlier' },
      input('a'),
    ]);
    await step(() => history.undo());
    expect([form.getFormData(), history.canUndo]).toEqual([{}, false]);
  });

  it('outlasts a visit that edits nothing, or takes its edit back', async () => {
    const text = stored();
    const { form } = visit(pair);
    await step(() => (form.setDefaults({ b: 'late' }), form.reset()));
    await fill('b', 'typed').then(pause);
    await fill('b', 'late');
    cleanup();
    expect(stored()).toBe(text);
  });

  it('is kept beside what is typed before the answer', async () => {
    visit(pair);
    await fill('b', 'later');
    const { form } = visit(pair);
    await restore();
    expect(form.getFormData()).toEqual({ a: 'earlier', b: 'later' });
  });

  it('goes when it is discarded, and leaves the edits of this visit', async () => {
    visit(pair);
    await fill('b', 'later');
    await step(() => screen.getByRole('button', { name: 'Discard' }).click());
    expect([draft.saved, JSON.parse(stored()!).edits]).toEqual([undefined, [{ path: 'b', value: 'later' }]]);
    await fill('b', 'given up');
    await step(() => draft.discard());
    cleanup();
    expect(stored()).toBeNull();
  });

  it.each([
    [7 * 86_400_000, {}, true],
    [7 * 86_400_000 + 1, {}, false],
    [1001, { maxAge: 1000 }, false],
    [0, { version: 2 }, false],
  ])('after %i ms and with %o, is offered: %s', (age, options, isOffered) => {
    vi.setSystemTime(Date.now() + age);
    visit(pair, {}, options);
    expect(!!draft.saved).toBe(isOffered);
  });
});

describe('restoring', () => {
  it("keeps other people's changes", async () => {
    visit(pair, { defaultValue: { a: 'x', b: 'old' } });
    await fill('a', '');
    const { form } = visit(pair, { defaultValue: { a: 'x', b: 'theirs' } });
    await restore();
    expect(form.getFormData()).toEqual({ b: 'theirs' });
  });

  const mine = { name: 'mine' };
  const rename = () => fill('hosts[1].name', 'mine');
  const add = () => step(() => lists.hosts!.addItem()).then(() => fill('hosts[2].name', 'mine'));
  it.each([
    ['an edit follows its row', rename, [Z, Y, X], [Z, { ...Y, ...mine }, X]],
    ['an edit finds a row that has changed', rename, [Z, X, { ...Y, port: 9 }], [Z, X, { ...mine, port: 9 }]],
    ['an edit of a removed row lands on no other', rename, [X, Z], [X, Z, mine]],
    ['an added row joins theirs', add, [X, Y, Z], [X, Y, Z, mine]],
    [
      'an added row that was saved after all is not doubled',
      add,
      [X, Y, { ...mine, port: 4 }],
      [X, Y, { ...mine, port: 4 }],
    ],
    ['a removed row stays so', () => step(() => removeRow('hosts', 0)), [Z, X, Y], [Z, Y]],
    ['a move holds', () => step(() => lists.hosts!.moveItem(0, 1)), [X, Z, Y], [Y, Z, X]],
  ])('over newer rows: %s', async (_, edit, newer, expected) => {
    visit(hosts, { defaultValue: { hosts: [X, Y] } });
    await edit();
    const { form } = visit(hosts, { defaultValue: { hosts: newer } });
    expect(stored()).not.toContain('host1');
    await restore();
    expect(form.getFormData().hosts).toEqual(expected);
  });

  it('knows rows that were kept through a refetch', async () => {
    const first = visit(hosts, { defaultValue: { hosts: [X, Y] } });
    await step(() => removeRow('hosts', 0));
    await step(() => first.form.setDefaults({ hosts: [Z, X, Y] }));
    const { form } = visit(hosts, { defaultValue: { hosts: [Z, X, Y] } });
    await restore();
    expect(form.getFormData().hosts).toEqual([Z, Y]);
  });

  it('brings back text that gave no value, with its error', async () => {
    const fields = (
      <>
        {hosts}
        <ComboBoxField path="tags" label="Tags" />
        <KeyValueField path="labels" label="Labels" />
      </>
    );
    const config = { defaultValue: { labels: { a: '1', b: '2' } }, options: { validateOn: 'submit' } } as const;
    visit(fields, config);
    for (const [name, text] of Object.entries({ 'hosts[0].port': '12x', Tags: 'half', 'Key 2': 'a' }))
      await fill(name, text);
    const { form, submit } = visit(fields, config);
    await restore();
    expect(['hosts[0].port', 'Tags', 'Key 2'].map((name) => input(name).value)).toEqual(['12x', 'half', 'a']);
    expect(Object.keys(errorsOf(form))).toEqual(['hosts[0].port', 'labels']);
    await submit();
    expect(form.getFormData().tags).toEqual(['half']);
  });

  it('brings back what JSON lacks, and an instance by its deserializer', async () => {
    const fields = (
      <>
        {pair}
        <Input path="url" deserializer={(text) => new URL(text)} serializer={String} />
      </>
    );
    const config = { defaultValue: { b: moment(0), url: 'https://old.example/' } };
    const a = [new Date(5), NaN, 2n ** 70n, new Set([1]), new Map([[1, 2]]), { $: 'date', value: 1 }, undefined];
    const first = visit(fields, config);
    await step(() =>
      first.form.updateFieldValues(
        { a, b: moment(7), url: new URL('https://new.example/') },
        { runDeserializer: false },
      ),
    );
    const { form } = visit(fields, config);
    await restore();
    const { b, url } = form.getFields();
    expect([form.getFormData().a, moment.isMoment(b!.value), Number(b!.value)]).toEqual([a, true, 7]);
    expect(url!.value).toEqual(new URL('https://new.example/'));
  });

  it.each([false, true])(
    'waits for fields that mount later, also through another visit; keepUnknown %s',
    async (keepUnknown) => {
      const late = (
        <>
          <Input path="title" serializer={(text) => `<${text}>`} deserializer={(text) => text.slice(1, -1)} />
          {hosts}
        </>
      );
      const config = { defaultValue: { title: '<old>', hosts: [X, Y] }, options: { keepUnknown } };
      const first = visit(late, config);
      await fill('title', 'mine');
      await fill('hosts[1].port', '12x');
      await step(() => lists.hosts!.insertItem(0, Z));
      const [data, changes] = [first.form.getFormData(), first.form.getChanges()];

      const second = visit(pair, config);
      await restore();
      expect(second.form.getFormData()).toEqual(keepUnknown ? data : {});
      const { form, redraw } = visit(pair, config);
      await restore();
      await redraw(withDraft(late));
      expect([form.getFormData(), form.getChanges(), input('title').value]).toEqual([data, changes, 'mine']);
      expect(Object.keys(errorsOf(form))).toEqual(['hosts[2].port']);
    },
  );

  it("brings back a schema's variants, maps, optional parts and nested rows", async () => {
    const schema = group({
      auth: variant(
        'type',
        { basic: { user: { label: 'User' } }, key: { name: { label: 'Key name' } } },
        { choice: { label: 'Type' } },
      ),
      limits: map({ label: 'Limit' }, { keyLabel: 'Name' }),
      teams: rows({ members: rows({ label: 'Member' }, { itemLabel: 'member' }) }, { itemLabel: 'team' }),
      proxy: optional(group({ host: { label: 'Host' } }), { label: 'Proxy' }),
    });
    const defaultValue = { auth: { type: 'basic', user: 'ann' }, limits: { cpu: '1' }, teams: [], id: 7 };
    const press = (name: RegExp) => step(() => screen.getByRole('button', { name }).click());
    const first = visit(<SchemaFields />, { schema, defaultValue, options: { preserveInput: true } });
    await fill('Type', 'key');
    for (const name of [/Add team/, /Add member/, /Add Proxy/i]) await press(name);
    for (const name of ['Key name', 'Name', 'Member', 'Host']) await fill(name, `typed ${name}`);
    const data = first.form.getFormData();
    const { form } = visit(<SchemaFields />, { schema, defaultValue, options: { preserveInput: true } });
    await restore();
    expect(form.getFormData()).toEqual(data);
  });

  it.each(['before', 'after'])('works %s a record has loaded', async (order) => {
    const fields = withDraft([pair, hosts].map((part, key) => <div key={key}>{part}</div>));
    mountRecord(fields, { record: { id: 1, a: 'x', b: 'x', hosts: [X] } });
    await fill('a', '');
    await fill('hosts[0].name', 'mine');
    cleanup();
    const { form, load } = mountRecord(fields);
    if (order === 'before') await restore().then(pause);
    await load({ id: 1, a: 'x', b: 'theirs', hosts: [Y, X] });
    await pause().then(restore);
    expect(form.getFormData()).toEqual({ id: 1, b: 'theirs', hosts: [Y, { ...X, name: 'mine' }] });
  });

  it('opens the stored sample of format 1', async () => {
    localStorage.setItem('k', sample);
    const fields = (
      <>
        {['title', 'due', 'labels'].map((path) => (
          <Input key={path} path={path} />
        ))}
        <Input path="query" serializer={JSON.parse} deserializer={JSON.stringify} />
        {hosts}
      </>
    );
    const defaultValue = { title: 'Old', query: {}, labels: { token: 'kept' }, hosts: [X, Y, Z] };
    const { form } = visit(
      fields,
      { defaultValue, options: { keepUnknown: true } },
      { version: 'a', maxAge: Infinity },
    );
    expect(draft.saved).toEqual({ savedAt: Date.UTC(2026, 11, 23) });
    await restore();
    expect(form.getFormData()).toEqual({
      title: 'Orders',
      due: new Date(Date.UTC(2027, 0, 1)),
      query: { size: 5 },
      labels: { team: 'ops', token: 'kept' },
      owners: ['ops'],
      hosts: [{ ...Z, port: '12x' }, { name: 'added', port: 4 }, X],
    });
    expect(errorsOf(form)).toEqual({ 'hosts[0].port': 'Enter a number.' });
  });
});

describe('the storage never gets', () => {
  const SECRET = 'hunter2';
  const secrets: [string, (path: string) => ReactNode][] = [
    ['a PasswordField', (path) => <PasswordField path={path} label={path} />],
    ['a SecretField', (path) => <UseField path={path} component={SecretField} />],
    ['a field of the type password', (path) => <Input path={path} type="password" />],
    ['a native password', (path) => <UseField path={path} type="password" aria-label={path} />],
    [
      'a password whose input has no ref',
      (path) => (
        <UseField<string> path={path}>
          {({ value, onChange }) => <input type="password" aria-label={path} value={value} onChange={onChange} />}
        </UseField>
      ),
    ],
    ['an excluded path', (path) => <Input path={path} />],
  ];

  it.each(secrets)(
    '%s: alone, in rows that are added, copied and moved, or once it has unmounted',
    async (name, secret) => {
      const fields = (
        <>
          <Input path="mode" />
          <When path="mode" is="shown">
            {secret('word')}
          </When>
          <Rows path="users">
            {({ path }) => (
              <>
                <Input path={`${path}.name`} />
                <When path="mode" is="shown">
                  {secret(`${path}.word`)}
                </When>
              </>
            )}
          </Rows>
        </>
      );
      const defaultValue = { mode: 'shown', users: [{ name: 'ann', word: `${SECRET}0` }] };
      const setItem = vi.spyOn(Storage.prototype, 'setItem');
      const options = name.includes('excluded') ? { exclude: ['word', 'users[*].word'] } : {};
      const { form } = visit(fields, { defaultValue, options: { keepUnknown: true } }, options);
      for (const change of [
        () => fill('word', SECRET),
        () => step(() => lists.users!.duplicateItem(lists.users!.items[0]!.id)),
        () => fill('users[1].word', SECRET),
        () => step(() => lists.users!.moveItem(1, 0)),
        () => step(() => lists.users!.insertItem(2, { name: 'bob', word: SECRET })),
        () => fill('mode', 'hidden'),
        () => step(() => lists.users!.insertItem(3, { name: 'cy', word: SECRET })),
        () => step(() => form.updateFieldValues({ word: SECRET })),
      ]) {
        await change().then(pause);
      }
      expect(JSON.stringify(setItem.mock.calls)).not.toContain(SECRET);

      const next = visit(fields, { defaultValue }, options);
      await restore();
      await fill('mode', 'shown');
      expect(next.form.getFormData().users).toEqual([
        { name: 'ann' },
        defaultValue.users[0],
        { name: 'bob' },
        { name: 'cy' },
      ]);
    },
  );

  it('anything under what a JSON Schema calls write-only', async () => {
    const login = { writeOnly: true, properties: { user: { type: 'string' }, code: { type: 'number' } } };
    const config = fromJsonSchema({ properties: { name: { type: 'string' }, login } });
    visit(<SchemaFields />, { ...config, defaultValue: { login: {} } });
    for (const [label, text] of [
      ['Name', 'open'],
      ['User', 'hunter'],
      ['Code', '424242'],
    ])
      await fill(label!, text!);
    await pause();
    expect(stored()).toContain('open');
    expect(stored()).not.toMatch(/hunter|424242/);
  });

  it('a file, a secret that has no field yet, or an excluded key inside a value', async () => {
    const fields = (
      <>
        <FilePickerField path="files" label="Files" />
        <KeyValueField path="headers" label="Headers" />
      </>
    );
    const { form } = visit(fields, { schema: { later: { type: 'secret' } } }, { exclude: ['headers.Authorization'] });
    const headers = { Accept: 'json', Authorization: SECRET };
    await step(() =>
      form.updateFieldValues({ files: [new File([], SECRET)], later: SECRET, db: { password: SECRET }, headers }),
    );
    await pause();
    expect(JSON.parse(stored()!).edits).toEqual([
      { path: 'headers', value: { Accept: 'json', Authorization: { $: 'withheld' } } },
    ]);
  });

  it.each(['hosts[*].name', 'hosts[].name', 'hosts.*.name', 'hosts.name', 'hosts[0].name', 'hosts'])(
    '%s',
    async (path) => {
      visit(hosts, { defaultValue: { hosts: [X, Y] } }, { exclude: [path] });
      await fill('hosts[0].name', SECRET);
      await step(() => lists.hosts!.moveItem(0, 1)).then(pause);
      expect(String(stored())).not.toContain(SECRET);
    },
  );
});

describe('a submit', () => {
  function slowSave() {
    let end!: () => void;
    const ending = new Promise<void>((resolve) => (end = resolve));
    return { onSubmit: () => ending, end: () => step(end) };
  }

  it('that succeeds clears the draft for good, with no new baseline', async () => {
    const { submit } = visit(pair);
    await fill('a', 'stored').then(pause);
    await fill('a', 'pending');
    await submit().then(pause);
    cleanup();
    expect(stored()).toBeNull();
  });

  it.each(['throws', 'is refused', 'is refused afterwards'])('that %s leaves it', async (how) => {
    const refuse = () => form.setErrors({ a: 'Taken.' });
    const onSubmit = (): unknown =>
      how === 'throws' ? Promise.reject(new Error('Down')) : how === 'is refused' && refuse();
    const { form } = visit(pair, { onSubmit });
    await fill('a', 'typed');
    await step(() => form.submit().then(how.endsWith('afterwards') ? refuse : undefined, () => {}));
    cleanup();
    expect(stored()).toContain('typed');
  });

  it('clears it after the form has closed', async () => {
    const { onSubmit, end } = slowSave();
    const { form } = visit(pair, { onSubmit });
    await fill('a', 'typed');
    await step(() => void form.submit());
    cleanup();
    expect(stored()).toContain('typed');
    await end();
    expect(stored()).toBeNull();
  });

  it('leaves what was typed during it', async () => {
    const { onSubmit, end } = slowSave();
    const { form } = mountRecord(withDraft(pair), { record: { a: 'x' }, save: onSubmit });
    await fill('a', 'sent');
    await step(() => void form.submit());
    await fill('b', 'meanwhile');
    await end();
    expect(JSON.parse(stored()!).edits).toEqual([{ path: 'b', value: 'meanwhile' }]);
  });
});

describe('a changed key', () => {
  it('leaves the edits with the old record, and offers them on the way back', async () => {
    const { form, redraw } = visit(pair);
    await fill('a', 'first');
    await redraw(withDraft(pair, { id: 'other' }));
    expect([form.getFormData(), draft.saved, history.canUndo]).toEqual([{}, undefined, false]);
    await fill('b', 'second');
    await redraw(withDraft(pair));
    expect([stored()!.includes('second'), stored('other')!.includes('first')]).toEqual([false, false]);
    await restore();
    expect(form.getFormData()).toEqual({ a: 'first' });
  });

  it('loses nothing when the form was given the next record first', async () => {
    const { form, redraw } = visit(pair);
    await fill('a', 'first');
    await step(() => form.reset({ defaultValue: { a: 'next' } }));
    await redraw(withDraft(pair, { id: 'other' })).then(pause);
    expect([stored()!.includes('first'), stored('other')]).toEqual([true, null]);
  });

  it("keeps the form as it is when a save has brought the record's id", async () => {
    const { form, redraw, submit } = visit(pair);
    await fill('a', 'created').then(pause);
    await submit();
    await redraw(withDraft(pair, { id: '7' })).then(pause);
    expect([form.getFormData(), localStorage.length]).toEqual([{ a: 'created' }, 0]);
  });
});

it("leaves another tab's draft alone until this one is edited", async () => {
  const { submit } = visit(pair);
  await fill('a', 'here').then(pause);
  localStorage.setItem('k', 'elsewhere');
  await submit();
  expect(stored()).toBe('elsewhere');
  await fill('a', 'again').then(pause);
  expect(stored()).toContain('again');
});

describe('the form works', () => {
  const refuse = () => {
    throw new DOMException('No.', 'SecurityError');
  };
  it.each([[null], [{ getItem: refuse, setItem: refuse, removeItem: refuse }]])(
    'with a storage that is %o',
    async (storage) => {
      const { submit } = visit(pair, {}, { storage });
      await fill('a', 'typed').then(pause);
      expect((await submit()).data).toEqual({ a: 'typed' });
    },
  );

  const draftOf = (...edits: unknown[]) => JSON.stringify({ format: 1, version: null, savedAt: Date.now(), edits });
  const edit = { path: 'a', value: 'x' };
  it.each([
    ['cut short', () => draftOf(edit).slice(0, -5)],
    ['no object', () => 'null'],
    ['of a later format', () => draftOf(edit).replace('"format":1', '"format":2')],
    ['with a prototype in a path', () => draftOf({ ...edit, path: '__proto__.x' })],
    ['with rows that are none', () => draftOf({ path: 'hosts', keys: [], rows: [null] })],
    ['too deep', () => draftOf(edit).replace('"x"', '['.repeat(9999) + ']'.repeat(9999))],
    ['with too many values', () => draftOf({ path: 'hosts', data: Array(200_000).fill(0) })],
    ['too long', () => draftOf({ ...edit, value: 'x'.repeat(5_000_000) })],
  ])('and offers no text that is %s', async (_, text) => {
    const storage = { getItem: text, setItem() {}, removeItem() {} };
    const { form } = visit(pair, {}, { storage });
    await restore();
    expect([draft.saved, form.getFormData()]).toEqual([undefined, {}]);
  });

  it('when single edits are damaged', async () => {
    const text = draftOf(
      { path: 'constructor.prototype.isAdmin', value: true },
      { path: 'a', value: { PROTO: { isAdmin: true } } },
      { path: 'b', value: { $: 'bigint', value: 'x' } },
      { path: 'list.length', value: 1e9 },
      { path: 'list[4000000000]', value: 1 },
      { path: 'labels', value: {}, entered: { input: [null] } },
      { path: 'tags', value: [], entered: { input: {} } },
    );
    localStorage.setItem('k', text.replace('PROTO', '__proto__'));
    const fields = (
      <>
        {pair}
        <KeyValueField path="labels" label="Labels" />
        <ComboBoxField path="tags" label="Tags" />
      </>
    );
    const { submit } = visit(fields, { defaultValue: { b: 'x', list: [1] }, options: { keepUnknown: true } });
    await restore();
    const { a, b, list } = (await submit()).data;
    expect([a.isAdmin, ({} as { isAdmin?: true }).isAdmin, b, list]).toEqual([undefined, undefined, 'x', [1]]);
  });
});
