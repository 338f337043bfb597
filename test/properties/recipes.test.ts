import fc from 'fast-check';
import type { SchemaEntry } from 'hookfields';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { resolveEntry } from '../../src/core/schema/shape';
import { internalOf, listOperations, type Store } from '../../src/core/internal';
import { read } from '../../stories/recipes/yaml/read';
import { open, SCHEMAS } from '../recipes/open';
import { junk, key, plain } from './junk';
import { settings, TIME_LIMIT } from './settings';

/** Data that mostly has a schema's shape and keys, with anything at all mixed in. */
function dataFor(entry: SchemaEntry, depth = 0): fc.Arbitrary<unknown> {
  const described = resolveEntry(entry, undefined, !depth);
  const { branches, optional, others } = described;
  if (described['~kind'] === 'field' || depth > 4) return junk;
  if (branches) return fc.oneof(...branches.map(({ entry }) => dataFor(entry, depth)));
  if (optional) return dataFor(optional, depth);
  const entriesOf = (holder: typeof described): [string, SchemaEntry][] =>
    Object.entries(holder.entries!('recent')).flatMap(([key, child]) =>
      (child as typeof described)['~kind'] === 'section' ? entriesOf(child as typeof described) : [[key, child!]],
    );
  const item = described.item && dataFor(described.item, depth + 1);
  const shaped = !item
    ? fc.record(
        {
          unknown: junk,
          ...Object.fromEntries(others?.offered.slice(0, 2).map((key) => [key, junk]) ?? []),
          ...Object.fromEntries(entriesOf(described).map(([key, child]) => [key, dataFor(child, depth + 1)])),
        },
        { requiredKeys: [], ...plain },
      )
    : described['~kind'] === 'map'
      ? fc.dictionary(key, item, { maxKeys: 2, ...plain })
      : fc.array(item, { maxLength: 2 });
  return depth ? fc.oneof({ arbitrary: shaped, weight: 5 }, junk) : shaped;
}

const toYaml = (data: unknown) => stringify(data, { version: '1.1', aliasDuplicateObjects: false });

it('has eighteen recipes', () => expect(Object.keys(SCHEMAS)).toHaveLength(18));

describe.each(Object.entries(SCHEMAS))('the %s recipe', (_, schema) => {
  const data = dataFor(schema);

  it('gives back what it loaded, in the same order, and no rule of it throws', { timeout: TIME_LIMIT }, () =>
    fc.assert(
      fc.asyncProperty(data, async (data) => {
        const { form } = open(schema, toYaml(data));
        await form.validate();
        expect(form.getErrors()).not.toContain('This could not be checked. Try again.');
        expect(JSON.stringify(form.getFormData())).toBe(JSON.stringify(data));
        expect(form.getChanges()).toEqual([]);
      }),
      settings(40),
    ),
  );

  it('duplicates a row exactly, and is as it was once the copy is removed', { timeout: TIME_LIMIT }, () =>
    fc.assert(
      fc.property(data, fc.nat(), (data, pick) => {
        const text = toYaml(data);
        const { form, save } = open(schema, text);
        const store = internalOf<Store>(form)!;
        const lists = store.tree.root.controls.flatMap(({ node: { list } }) =>
          list?.rows.length && !list.valueAt ? [list] : [],
        );
        const list = lists[pick % lists.length];
        if (!list) return;
        const { duplicateItem, removeItem } = listOperations(store, list);
        duplicateItem(list.rows[0]!.node.id);
        const [{ from, to }] = form.getChanges() as [{ path: string; from: unknown[]; to: unknown[] }];
        expect(to).toEqual([from[0], ...from]);
        expect(read(save()).data).toEqual(form.getFormData());
        removeItem(list.rows[1]!.node.id);
        expect(save()).toBe(text);
      }),
      settings(20),
    ),
  );
});
