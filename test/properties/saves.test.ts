import fc from 'fast-check';
import { createForm, rows } from 'hookfields/core';
import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { internalOf, isModified, listOperations, resolve, type Store } from '../../src/core/internal';
import { settings, TIME_LIMIT } from './settings';

interface Row {
  id?: number;
  name: string;
  isOn: boolean;
}

const edit = fc.record({
  kind: fc.constantFrom('name', 'toggle', 'toggle', 'insert', 'remove', 'move'),
  a: fc.nat(9),
  b: fc.nat(9),
});
const edits = fc.array(edit, { maxLength: 6 });
const rounds = fc.array(fc.record({ before: edits, during: edits }), { minLength: 1, maxLength: 3 });

it(
  "takes a save's answer for all but what was edited since, and never creates a row twice",
  { timeout: TIME_LIMIT },
  () =>
    fc.assert(
      fc.asyncProperty(fc.nat(3), rounds, fc.boolean(), async (length, rounds, hasIdField) => {
        let count = 0;
        let model: Row[] = Array.from({ length }, () => ({ id: ++count, name: `row ${count}`, isOn: false }));
        let answer = (_: object) => {};
        let sent: Row[] = [];
        const form = createForm({
          defaultValue: { list: model },
          schema: { list: rows({ ...(hasIdField && { id: {} }), name: {}, isOn: { type: 'toggle' } }) },
          options: { keepUnknown: true },
          async onSubmit(data) {
            sent = data.list;
            form.setDefaults(await new Promise<object>((done) => (answer = done)));
          },
        });
        const store = internalOf<Store>(form)!;
        const list = resolve(store.tree.root, 'list').list!;
        const { insertItem, removeItem, moveItem } = listOperations(store, list);

        const apply = ({ kind, a, b }: { kind: string; a: number; b: number }) => {
          const [at, to] = [a % model.length, b % model.length];
          if (kind === 'insert') {
            const row = { name: `Row ${++count}`, isOn: false };
            model.splice(a % (model.length + 1), 0, row);
            return insertItem(model.indexOf(row), row);
          }
          const row = model[at];
          if (!row) return;
          if (kind === 'name') form.setFieldValue(`list[${at}].name`, (row.name = `Row ${++count}`));
          if (kind === 'toggle') form.setFieldValue(`list[${at}].isOn`, (row.isOn = !row.isOn));
          if (kind === 'move') model.splice(to, 0, ...model.splice(at, 1));
          if (kind === 'move') moveItem(at, to);
          if (kind === 'remove') model.splice(at, 1);
          if (kind === 'remove') removeItem(list.itemsAt('list')[at]!.id);
        };

        for (const { before, during } of rounds) {
          before.forEach(apply);
          const submit = form.submit();
          await setImmediate();
          expect(sent).toEqual(model);
          const sentRows = [...model];
          during.forEach(apply);

          // The server gives each new row an id, and writes names in lower case.
          const saved = sent.map((row) => ({ ...row, id: row.id ?? ++count, name: row.name.toLowerCase() }));
          answer({ list: saved });
          await submit;
          model = model.map((row) => {
            const index = sentRows.indexOf(row);
            if (index < 0) return row;
            return {
              ...row,
              id: saved[index]!.id,
              name: row.name === sent[index]!.name ? saved[index]!.name : row.name,
            };
          });
          const isChanged =
            JSON.stringify(model, ['id', 'name', 'isOn']) !== JSON.stringify(saved, ['id', 'name', 'isOn']);
          expect(form.getFormData()).toEqual({ list: model });
          expect([isModified(store.values), form.getChanges().length > 0]).toEqual([isChanged, isChanged]);
        }
      }),
      settings(300),
    ),
);
