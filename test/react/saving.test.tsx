import type { FormConfig, FormData } from 'hookfields';
import { UseField } from 'hookfields';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { Input, lists, removeRow, Rows } from '../support/fields';
import { fill, input, mount, step } from '../support/mount';
import { deferred } from '../support/spies';

/** A form whose save waits until the test answers it. `answer` gives the new baseline for what was sent. */
function mountSaving(fields: ReactNode, config: FormConfig) {
  let gate = deferred<(sent: FormData) => FormData>();
  const view = mount(fields, {
    ...config,
    async onSubmit(data) {
      view.form.setDefaults((await gate.promise)(data));
    },
  });
  return {
    ...view,
    save: () => step(() => void view.form.submit().catch(() => {})),
    async answer(reply = (sent: FormData) => sent) {
      await step(() => gate.resolve(reply));
      gate = deferred();
    },
    async fail() {
      await step(() => gate.reject(new Error('Offline')));
      gate = deferred();
    },
    changes: () => view.form.getChanges().map(({ path }) => path),
  };
}

const two = [<Input key="a" path="a" />, <Input key="b" path="b" />];
const names = <Rows path="list">{({ path }) => <Input path={`${path}.name`} />}</Rows>;
const withIds = ({ list }: FormData) => ({
  list: list.map((row: FormData) => ({ id: `${row.name} id`, ...row })),
});
const keepsIds = { options: { keepUnknown: true } };

describe("a save's answer", () => {
  it('replaces what was sent, and leaves what was typed since', async () => {
    const { form, save, answer, changes } = mountSaving(two, { defaultValue: { a: 'a', b: 'b' } });
    await fill('a', ' Tidy ');
    await fill('b', 'Sent');
    await save();
    await fill('b', 'Later');
    await answer(() => ({ a: 'tidy', b: 'sent' }));
    expect([form.getFormData(), changes()]).toEqual([{ a: 'tidy', b: 'Later' }, ['b']]);
  });

  it('leaves a value that was put back to the old one during the save, as an edit', async () => {
    const { form, save, answer } = mountSaving(two, { defaultValue: { a: 'old' } });
    await fill('a', 'new');
    await save();
    await fill('a', 'old');
    await answer();
    expect(form.getChanges()).toEqual([{ path: 'a', from: 'new', to: 'old' }]);
  });

  it('undoes an edit that the server has refused to take', async () => {
    const { save, answer, changes } = mountSaving(two, { defaultValue: { a: 'name' } });
    await fill('a', 'NAME');
    await save();
    await answer(() => ({ a: 'name' }));
    expect([input('a').value, changes()]).toEqual(['name', []]);
  });

  it('is taken for one when it comes after the submit has ended', async () => {
    const { form, submit } = mount(two, { defaultValue: { a: 'a' } });
    await fill('a', 'Example');
    await submit();
    await step(() => form.setDefaults({ a: 'example' }));
    expect([input('a').value, form.getChanges()]).toEqual(['example', []]);
  });

  it('is not confused with a refetch that overtakes it', async () => {
    const { form, save, answer, changes } = mountSaving(two, { defaultValue: { a: 'a', b: 'b' } });
    await fill('a', 'Mine');
    await save();
    await step(() => form.setDefaults({ a: 'a', b: 'theirs' }));
    expect(form.getFormData()).toEqual({ a: 'Mine', b: 'theirs' });
    await answer(() => ({ a: 'mine', b: 'theirs' }));
    expect([form.getFormData(), changes()]).toEqual([{ a: 'mine', b: 'theirs' }, []]);
  });

  it('never comes for a failed save, so a refetch keeps the edits', async () => {
    const { form, save, fail } = mountSaving(two, { defaultValue: { a: 'a' } });
    await fill('a', 'mine');
    await save();
    await fail();
    await step(() => form.setDefaults({ a: 'theirs' }));
    expect(form.getChanges()).toEqual([{ path: 'a', from: 'theirs', to: 'mine' }]);
  });

  it('gives a new row its id, in a field or as an unknown key', async () => {
    const fields = (
      <Rows path="list">
        {({ path }) => [<UseField key="id" path={`${path}.id`} />, <Input key="name" path={`${path}.name`} />]}
      </Rows>
    );
    for (const [drawn, config] of [[fields, {}] as const, [names, keepsIds] as const]) {
      const { form, save, answer, changes, unmount } = mountSaving(drawn, config);
      await fill('list[0].name', 'a');
      await save();
      await answer(withIds);
      expect([form.getFormData(), changes()]).toEqual([{ list: [{ id: 'a id', name: 'a' }] }, []]);
      unmount();
    }
  });

  it('finds each row although rows were added, removed and typed in since, and the server has sorted them', async () => {
    const { form, save, answer } = mountSaving(names, { ...keepsIds, defaultValue: { list: [] } });
    await step(() => ['c', 'b', 'a'].forEach((name, index) => lists.list!.insertItem(index, { name })));
    await save();
    await fill('list[0].name', 'c2');
    await step(() => removeRow('list', 1));
    await step(() => lists.list!.insertItem(2, { name: 'd' }));
    await answer(({ list }) => withIds({ list: list.toReversed() }));
    expect(form.getFormData().list).toEqual([{ id: 'a id', name: 'a' }, { id: 'c id', name: 'c2' }, { name: 'd' }]);
  });

  it('reaches rows inside rows', async () => {
    const nested = (
      <Rows path="groups">
        {({ path }) => <Rows path={`${path}.list`}>{({ path }) => <Input path={`${path}.name`} />}</Rows>}
      </Rows>
    );
    const { form, save, answer } = mountSaving(nested, keepsIds);
    await fill('groups[0].list[0].name', 'a');
    await save();
    await fill('groups[0].list[0].name', 'b');
    await answer(({ groups }) => ({ groups: [{ id: 1, ...withIds(groups[0]) }] }));
    expect(form.getFormData()).toEqual({ groups: [{ id: 1, list: [{ id: 'a id', name: 'b' }] }] });
  });

  it('is in what a second save sends, when that was asked for during the first', async () => {
    const { onSubmit, save, answer } = mountSaving(names, keepsIds);
    await fill('list[0].name', 'a');
    await save();
    await fill('list[0].name', 'b');
    await save();
    await answer(withIds);
    expect(onSubmit.mock.calls.map(([data]) => data.list)).toEqual([[{ name: 'a' }], [{ id: 'a id', name: 'b' }]]);
  });
});
