import { screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import {
  group,
  map,
  optional,
  rows,
  union,
  useFieldValue,
  useFormHistory,
  variant,
  type FormConfig,
  type FormHistory,
  type FormHistoryOptions,
} from 'hookfields';
import { ComboBoxField, NumberField, SchemaFields, SelectField, ToggleField } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import type { ReactNode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { Input, lists, removeRow, Rows } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';
import { mountRecord, When } from './support';

let history: FormHistory;
const onRender = vi.fn();

function History(options: FormHistoryOptions) {
  history = useFormHistory(undefined, options);
  onRender();
  return null;
}

const open = (fields: ReactNode, config?: FormConfig, options?: FormHistoryOptions) =>
  mount(
    <>
      <History {...options} />
      {fields}
    </>,
    config,
    { hasEui: true },
  );
const undo = () => step(() => history.undo());
const redo = () => step(() => history.redo());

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
        <Input path={`${path}.name`} validations={[required()]} />
        <NumberField path={`${path}.port`} label={`${path}.port`} />
      </>
    )}
  </Rows>
);
const HOSTS = [
  { name: 'x', port: 1 },
  { name: 'y', port: 2 },
];

/** Makes each change, and checks that undo and redo pass through the same outputs. */
async function retraces(
  { form }: { form: { getFormData(): unknown; getChanges(): unknown } },
  changes: (() => unknown)[],
) {
  const read = () => [form.getFormData(), form.getChanges()];
  const states = [read()];
  for (const change of changes) states.push((await change(), read()));
  for (let round = 0; round < 2; round++) {
    for (const state of states.slice(0, -1).reverse()) expect((await undo(), read())).toEqual(state);
    expect(history.canUndo).toBe(false);
    for (const state of states.slice(1)) expect((await redo(), read())).toEqual(state);
    expect(history.canRedo).toBe(false);
  }
}

describe('a step', () => {
  it('is a run of typing in one field, which ends when the focus leaves', async () => {
    const { form } = open(pair);
    await step(() => userEvent.type(input('a'), 'one'));
    await step(() => userEvent.type(input('b'), 'two'));
    await step(() => userEvent.click(input('a')).then(() => userEvent.click(input('b'))));
    await step(() => userEvent.keyboard('{End}!!'));
    await undo();
    expect(form.getFormData()).toEqual({ a: 'one', b: 'two' });
    await undo();
    expect(form.getFormData()).toEqual({ a: 'one' });
    await undo();
    expect([form.getFormData(), history.canUndo, history.canRedo]).toEqual([{}, false, true]);
  });

  it('is one call, also when several come in one tick', async () => {
    const { form } = open(pair);
    await step(() => ['1', '2'].forEach((value) => form.setFieldValue('a', value)));
    await undo();
    expect(form.getFormData()).toEqual({ a: '1' });
  });

  it('is each choice and each click', async () => {
    const view = open(
      <>
        <SelectField path="size" label="Size" options={['s', 'm', 'l']} />
        <ToggleField path="isOn" label="On" />
      </>,
      { defaultValue: { size: 's' } },
    );
    const toggle = () => step(() => screen.getByRole('switch').click());
    await retraces(view, [() => fill('Size', 'm'), () => fill('Size', 'l'), toggle, toggle]);
  });

  it('is none for a change that changes nothing, which leaves redo alone', async () => {
    const { form } = open(pair, { defaultValue: { a: 'x' } });
    await fill('a', 'y');
    await undo();
    await step(() => (form.reset(), form.updateFieldValues({ a: 'x' }), form.setFieldValue('a', 'x')));
    expect([history.canUndo, history.canRedo]).toEqual([false, true]);
    await fill('b', 'new');
    expect([history.canUndo, history.canRedo]).toEqual([true, false]);
  });

  it("includes what a field's onChange does, which does not spoil undo or redo", async () => {
    const view = open(
      <>
        <Input path="country" props={{ onChange: () => view.form.setFieldValue('city', '') }} />
        <Input path="city" />
      </>,
      { defaultValue: { country: 'fr', city: 'Paris' } },
    );
    await retraces(view, [() => fill('country', 'de'), () => fill('city', 'Bonn')]);
  });

  it.each([
    [undefined, '20'],
    [3, '117'],
  ])('is forgotten past a limit of %s', async (limit, oldest) => {
    const { form } = open(pair, {}, { limit });
    await step(() => Array.from({ length: 120 }, (_, index) => form.setFieldValue('a', String(index + 1))));
    await step(() => Array.from({ length: 120 }, () => history.undo()));
    expect(form.getFormData()).toEqual({ a: oldest });
  });

  it('draws its caller once in a run of typing', async () => {
    open(pair);
    await fill('a', '1');
    onRender.mockClear();
    for (const text of ['12', '123']) await fill('a', text);
    expect(onRender).not.toHaveBeenCalled();
  });
});

describe('undo', () => {
  it('retraces calls that set values or reset', async () => {
    const view = open(
      [pair, hosts].map((part, key) => <div key={key}>{part}</div>),
      { defaultValue: { a: 'x', hosts: HOSTS } },
    );
    const { form } = view;
    await retraces(
      view,
      [
        () => form.updateFieldValues({ b: 'z', hosts: [{ name: 'only' }] }),
        () => form.getFields().b!.reset(),
        () => form.reset(),
        () => lists.hosts!.replaceItems([...HOSTS, ...HOSTS]),
        () => form.reset({ defaultValue: { a: 'other', hosts: [] } }),
        () => form.setFieldValue('a', 'last'),
      ].map((change) => () => step(change as () => unknown)),
    );
  });

  it('brings a row back in its place, with its id, its errors and its text that gave no value', async () => {
    const { form } = open(hosts, { defaultValue: { hosts: HOSTS } });
    await fill('hosts[0].name', '');
    await fill('hosts[0].port', '12x');
    const [ids, errors] = [lists.hosts!.items.map(({ id }) => id), errorsOf(form)];
    await step(() => removeRow('hosts', 0));
    await undo();
    expect([lists.hosts!.items.map(({ id }) => id), errorsOf(form)]).toEqual([ids, errors]);
    expect([input('hosts[0].port').value, Object.keys(errors).length]).toEqual(['12x', 2]);
    await undo();
    await undo();
    expect([form.getFormData(), form.errors, form.getChanges()]).toEqual([{ hosts: HOSTS }, [], []]);
  });

  it('brings a row back before it has been taken off the page, and a submit in the same tick has it', async () => {
    const { form } = open(hosts, { defaultValue: { hosts: HOSTS } });
    await fill('hosts[0].name', 'typed');
    await step(() => (removeRow('hosts', 0), history.undo()));
    expect(form.getFormData().hosts[0]).toEqual({ name: 'typed', port: 1 });
    await step(() => removeRow('hosts', 0));
    await undo();
    expect((await step(() => form.submit())).data.hosts[0]).toEqual({ name: 'typed', port: 1 });
  });

  it('keeps the id that a function has made for a row', async () => {
    let count = 0;
    const view = open(
      <Rows path="items">{({ path }) => <Input path={`${path}.id`} defaultValue={() => `id${count++}`} />}</Rows>,
      {
        defaultValue: { items: [] },
      },
    );
    await retraces(view, [() => step(() => lists.items!.addItem()), () => step(() => removeRow('items', 0))]);
  });

  const hidings: [string, ReactNode][] = [
    ['showIf', <Input path="note" showIf={({ formData }) => formData.kind === 'noted'} />],
    [
      'a component',
      <When path="kind" is="noted">
        <Input path="note" />
      </When>,
    ],
  ];
  describe.each([false, true])('with keepUnknown %s', (keepUnknown) => {
    it.each(hidings)('retraces a field that %s shows and hides', async (_, note) => {
      const fields = (
        <>
          <Input path="kind" />
          {note}
        </>
      );
      const view = open(fields, { defaultValue: { kind: 'plain', note: 'stored' }, options: { keepUnknown } });
      const choose = (kind: string) => () => step(() => view.form.setFieldValue('kind', kind));
      await retraces(view, [
        choose('noted'),
        () => fill('note', 'typed'),
        choose('other'),
        choose('noted'),
        () => step(() => view.form.reset()),
      ]);
    });
  });

  it('retraces a hidden list, and two fields that take turns at one path', async () => {
    function Value() {
      return <Input key={useFieldValue('kind') as string} path="value" />;
    }
    const fields = (
      <>
        <Input path="kind" />
        <Value />
        <When path="kind" is="many">
          {hosts}
        </When>
      </>
    );
    const view = open(fields, { defaultValue: { kind: 'many', hosts: HOSTS } });
    await retraces(view, [
      () => fill('value', 'first'),
      () => step(() => lists.hosts!.insertItem(0, { name: 'new' })),
      () => step(() => lists.hosts!.moveItem(1, 2)),
      () => fill('hosts[2].port', '9'),
      () => fill('kind', 'none'),
      () => fill('value', 'second'),
    ]);
  });

  it("gives a combo box's text back, and a submit then adds it", async () => {
    const tags = <Rows path="items">{({ path }) => <ComboBoxField path={`${path}.tags`} label="Tags" />}</Rows>;
    const { submit } = open(tags);
    await fill('Tags', 'half');
    await step(() => removeRow('items', 0));
    await undo();
    expect(input('Tags').value).toBe('half');
    expect((await submit()).data).toEqual({ items: [{ tags: ['half'] }] });
  });

  it.each([false, true])(
    "retraces a schema's variants, maps and shapes, with preserveInput %s",
    async (preserveInput) => {
      const schema = group({
        auth: variant(
          'type',
          { basic: { user: { label: 'User' } }, token: { token: { label: 'Token' } } },
          { choice: { label: 'Type' } },
        ),
        limits: map({ label: 'Limit' }, { keyLabel: 'Name', label: 'Limits' }),
        tags: rows({ label: 'Tag' }, { itemLabel: 'tag' }),
        proxy: optional(group({ host: { label: 'Host' } }), { label: 'Proxy' }),
        target: union(
          [
            { label: 'Parts', entry: group({ city: { label: 'City' } }) },
            { label: 'Text', entry: { label: 'Line' } },
          ],
          { label: 'Target' },
        ),
      });
      const defaultValue = {
        auth: { type: 'basic', user: 'ann' },
        limits: { cpu: '1' },
        tags: ['a'],
        target: { city: 'Oslo' },
      };
      const view = open(<SchemaFields />, { schema, defaultValue, options: { preserveInput } });
      const press = (name: RegExp) => () => step(() => screen.getByRole('button', { name }).click());
      const chooseText = () =>
        step(() => userEvent.selectOptions(screen.getByRole('option', { name: 'Text' }).closest('select')!, 'Text'));
      await retraces(view, [
        () => fill('User', 'bob'),
        () => fill('Type', 'token'),
        () => fill('Token', 't'),
        () => fill('Name', 'memory'),
        () => fill('Tag', 'b'),
        press(/Remove tag 1/),
        press(/Add Proxy/i),
        () => fill('Host', 'h'),
        () => fill('City', 'Rome'),
        chooseText,
      ]);
    },
  );
});

describe('a new baseline', () => {
  it('is no step, and undo goes to its values', async () => {
    const { form } = open(pair, { defaultValue: { a: 'old', b: 'old' } });
    await fill('a', 'mine');
    await step(() => form.setDefaults({ a: 'new', b: 'new' }));
    await undo();
    expect([form.getFormData(), form.getChanges(), history.canUndo]).toEqual([{ a: 'new', b: 'new' }, [], false]);
    await redo();
    expect(form.getFormData()).toEqual({ a: 'mine', b: 'new' });
  });

  it.each([
    ['an edit in a row', () => fill('hosts[0].name', 'mine')],
    ['a removed row', () => step(() => removeRow('hosts', 0))],
  ])('gives its rows when %s is undone', async (_, edit) => {
    const { form } = open(hosts, { defaultValue: { hosts: HOSTS } });
    await edit();
    const edited = form.getFormData();
    const newer = { hosts: [{ name: 'z', port: 3 }, ...HOSTS.map((host) => ({ ...host, port: 8 }))] };
    await step(() => form.setDefaults(newer));
    await undo();
    expect([form.getFormData(), form.getChanges()]).toEqual([newer, []]);
    await redo();
    expect(form.getFormData()).toEqual(edited);
  });

  it('lets no redo land on another record', async () => {
    const { form } = open(hosts, { defaultValue: { hosts: HOSTS } });
    await fill('hosts[0].name', 'mine');
    await undo();
    await step(() => form.setDefaults({ hosts: [...HOSTS].reverse() }));
    expect(history.canRedo).toBe(false);
  });

  it('ends the history if it keeps no edits', async () => {
    const { form } = open(pair);
    await fill('a', 'mine');
    await step(() => form.setDefaults({ a: 'new' }, { keepEdits: false }));
    expect(history.canUndo).toBe(false);
  });
});

describe('with a record', () => {
  const fields = (
    <>
      <History />
      <Input path="a" />
      {hosts}
    </>
  );
  const record = { id: 1, a: 'x', hosts: HOSTS };

  it('has no step for a late load, and none left for another record', async () => {
    const { load } = mountRecord(fields);
    await load(record);
    expect(history.canUndo).toBe(false);
    await fill('a', 'mine');
    await load({ ...record, id: 2 });
    expect([input('a').value, history.canUndo]).toEqual(['x', false]);
  });

  it.each(['', 'hosts[0].'])('brings back a field that a saved change had hidden, at "%s"', async (at) => {
    const typed = (
      <>
        <Input path={`${at}type`} />
        <When path={`${at}type`} is="email">
          <Input path={`${at}to`} />
        </When>
      </>
    );
    const action = { type: 'email', to: 'ops' };
    const record = at ? { hosts: [action] } : action;
    const { form } = mountRecord(
      <>
        <History />
        {at ? <Rows path="hosts">{() => typed}</Rows> : typed}
      </>,
      { record },
    );
    await fill(`${at}type`, 'log');
    expect(JSON.stringify((await step(() => form.submit())).data)).not.toContain('ops');
    await undo();
    expect([input(`${at}to`).value, form.getFormData()]).toEqual(['ops', record]);
  });

  it('brings back no removed row that a refetch has changed', async () => {
    const hosts = [{ id: 1, name: 'one' }];
    const { form, load } = mountRecord(fields, { record: { hosts } });
    await step(() => removeRow('hosts', 0));
    await load({ hosts: [{ id: 1, name: 'theirs' }] });
    await undo();
    expect(JSON.stringify(form.getFormData())).not.toContain('one');
  });

  it('goes back past a save, to edits that can be saved in their turn', async () => {
    const { form, load } = mountRecord(fields, { record });
    await fill('a', 'mine');
    await step(() => lists.hosts!.moveItem(0, 1));
    await step(() => removeRow('hosts', 0));
    await step(() => form.submit());
    for (let count = 0; count < 3; count++) await undo();
    expect([form.getFormData(), form.getChanges().map(({ path }) => path)]).toEqual([record, ['a', 'hosts']]);
    for (let count = 0; count < 3; count++) await redo();
    expect(form.getChanges()).toEqual([]);

    await load({ id: 1, a: 'theirs', hosts: [HOSTS[0]] });
    for (let count = 0; count < 3; count++) await undo();
    expect(input('a').value).toBe('theirs');
  });
});
