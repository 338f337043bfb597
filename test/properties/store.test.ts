import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { it } from 'vitest';
import { isModified } from '../../src/core/changes';
import type { Control } from '../../src/core/control';
import { Field } from '../../src/core/field';
import { List } from '../../src/core/list';
import { join, leave } from '../../src/core/membership';
import { declare } from '../../src/core/resolve';
import { rowOperations } from '../../src/core/row-operations';
import { headlessHost } from '../../src/core/host';
import { Store } from '../../src/core/store';
import type { TreeNode } from '../../src/core/tree';
import { agreesWithModel } from './scenario';
import { settings, TIME_LIMIT } from './settings';

it('agrees with a plain model, as a store with no React', { timeout: TIME_LIMIT }, () =>
  fc.assert(
    agreesWithModel((defaultValue, validations) => {
      const store = new Store({ defaultValue }, headlessHost);
      let hasNote = true;
      let mounted = new Map<TreeNode, Control>();

      /** Does a view layer's job: joins a control for each place, and takes the others out. */
      const draw = () => {
        const next = new Map<TreeNode, Control>();
        const place = (Kind: typeof Field | typeof List, path: string) => {
          const node = declare(store, path);
          const props = { path, config: Kind === Field ? { validations } : {} };
          next.set(node, mounted.get(node) ?? join(new Kind(store, node, props), { props, onUpdate() {} }));
          return node.list?.itemsAt(path) ?? [];
        };
        place(Field, 'title');
        if (hasNote) place(Field, 'note');
        for (const { path } of place(List, 'rows')) {
          place(Field, `${path}.name`);
          for (const tag of place(List, `${path}.tags`)) place(Field, tag.path);
        }
        for (const [node, control] of mounted) if (!next.has(node)) leave(control, control.views[0]);
        mounted = next;
      };

      return {
        form: store.status.form,
        list(path) {
          const list = declare(store, path).list!;
          return { ...rowOperations(list), items: list.itemsAt(path) };
        },
        showNote: (isShown) => (hasNote = isShown),
        isModified: () => isModified(store, []),
        act: (change) => (change(), draw(), setImmediate()),
        close() {},
      };
    }),
    settings(400),
  ),
);
