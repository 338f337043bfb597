import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { useFormHistory, type FormHistory } from 'hookfields';
import { expect, it } from 'vitest';
import { mountRecord } from '../history/support';
import { Input, lists, Rows } from '../support/fields';
import { fill, step } from '../support/mount';
import { settings, TIME_LIMIT } from './settings';

interface Host {
  id?: number;
  name: string;
  stamp?: number;
}

let history: FormHistory;

function Fields() {
  history = useFormHistory();
  return <Rows path="hosts">{({ path }) => <Input path={`${path}.name`} />}</Rows>;
}

const ids = fc.shuffledSubarray([1, 2, 3, 4]);
const kind = fc.constantFrom('type', 'insert', 'remove', 'move', 'undo', 'redo', 'refetch', 'refetch');
const steps = fc.array(fc.record({ kind, a: fc.nat(9), b: fc.nat(9), ids }), { maxLength: 15, size: 'max' });

/** A name starts with its row's id, and a stamp, which has no field, tells which refetch the row is from. */
const recordOf = (ids: number[], stamp: number) => ({
  hosts: ids.map((id) => ({ id, name: `${id}:${stamp}`, stamp })),
});

it('keeps each edit on its own record, and follows the rest, through refetches and undo', { timeout: TIME_LIMIT }, () =>
  fc.assert(
    fc.asyncProperty(ids, steps, async (start, steps) => {
      cleanup();
      let [latest, stamp] = [start, 0];
      const { form, load } = mountRecord(<Fields />, { record: recordOf(start, stamp) });
      const hosts = () => form.getFormData().hosts as Host[];
      for (const { kind, a, b, ids } of steps) {
        await step(() => {});
        const list = lists.hosts!;
        const [before, from, to] = [hosts(), a % list.items.length, b % list.items.length];
        if (kind === 'refetch') await load(recordOf((latest = ids), ++stamp));
        else if (kind === 'undo' || kind === 'redo') await step(() => history[kind]());
        else if (kind === 'insert') await step(() => list.insertItem(0, { name: 'new:mine' }));
        else if (!before.length) continue;
        else if (kind === 'type') await fill(`hosts[${from}].name`, `${before[from]!.id ?? 'new'}:mine`);
        else await step(() => (kind === 'move' ? list.moveItem(from, to) : list.removeItem(list.items[from]!.id)));

        const loaded = hosts().filter(({ id }) => id);
        expect(new Set(loaded.map(({ id }) => id)).size).toBe(loaded.length);
        for (const { id, name } of hosts()) expect(name.split(':')[0]).toBe(String(id ?? 'new'));
        for (const host of loaded.filter(({ id }) => latest.includes(id!))) {
          expect(host).toEqual({ id: host.id, name: expect.stringMatching(`:(mine|${stamp})$`), stamp });
        }
        const typed = (rows: Host[]) =>
          rows
            .map(({ name }) => name)
            .filter((name) => name.endsWith('mine'))
            .sort();
        if (kind === 'refetch') expect(typed(hosts())).toEqual(typed(before));
      }
    }),
    settings(60),
  ),
);
