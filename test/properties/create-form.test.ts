import fc from 'fast-check';
import { createForm, rows } from 'hookfields/core';
import { setImmediate } from 'node:timers/promises';
import { it } from 'vitest';
import {
  Declaration,
  Field,
  internalOf,
  isModified,
  listOperations,
  resolve,
  type Store,
} from '../../src/core/internal';
import { agreesWithModel } from './scenario';
import { settings, TIME_LIMIT } from './settings';

it('agrees with a plain model, as a form with no React', { timeout: TIME_LIMIT }, () =>
  fc.assert(
    agreesWithModel((defaultValue, validations) => {
      const text = { validations };
      const form = createForm({ defaultValue, schema: { title: text, rows: rows({ name: text, tags: rows(text) }) } });
      // Only components have row operations, and a field that comes and goes. The rest of this test does their part.
      const store = internalOf<Store>(form)!;
      const { root } = store.tree;
      let note: Declaration | undefined;
      const showNote = (isShown: boolean) =>
        store.batch.run(() => {
          const props = { path: 'note', config: text };
          note?.leave();
          note = isShown ? new Declaration(store, new Field(resolve(root, 'note'), props), props) : undefined;
          note?.join();
        });
      showNote(true);

      return {
        form,
        list(path) {
          const list = resolve(root, path).list!;
          return { ...listOperations(store, list), items: list.itemsAt(path) };
        },
        showNote,
        isModified: () => isModified(store.values),
        act: (change) => (change(), setImmediate()),
        close() {},
      };
    }),
    settings(400),
  ),
);
