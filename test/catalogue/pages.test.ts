import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import api from 'virtual:api-docs';

const entries = Object.entries(api);
const values = entries.filter(([, { kind }]) => kind !== 'type');
const rows = entries.flatMap(([name, { props, result }]) =>
  [...props, ...result].map((prop) => ({ ...prop, place: `${prop.owner ?? name}.${prop.name}` })),
);

const rowOf = (name: string, prop: string) => api[name]!.props.find((row) => row.name === prop);

it('knows the exports of every entry', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: object };
  const published = Object.keys(exports).map((entry) => entry.replace('.', 'hookfields'));
  const read = new Set(entries.map(([, { entry }]) => entry));
  expect(published.filter((entry) => !read.has(entry))).toEqual(['hookfields/kibana', 'hookfields/package.json']);
});

it("has a page for every export: one that is named for it, or that lists it in its parameters' `exports`", () => {
  expect(entries.filter(([, { page }]) => !page).map(([name]) => name)).toEqual([]);
});

it('describes every export, unless it is only the type of the props of another', () => {
  const propsTypes = new Set(values.map(([, { propsType }]) => propsType));
  expect(entries.filter(([name, { doc }]) => !doc && !propsTypes.has(name)).map(([name]) => name)).toEqual([]);
});

it('describes every public prop, option and member', () => {
  expect([...new Set(rows.filter(({ doc }) => !doc).map(({ place }) => place))]).toEqual([]);
});

it('writes every type out, with no name that only the source knows', () => {
  const isOpaque = (type: string) => !type || /…|\b(Loose|NoInfer|Content|LoadOptions)\b|\w\['/.test(type);
  expect(rows.filter(({ type }) => isOpaque(type)).map(({ place, type }) => `${place}: ${type}`)).toEqual([]);
  expect(rowOf('TextField', 'path')!.type).toBe('string');
  expect(rowOf('TextField', 'validateOn')!.type).toBe("'change' | 'blur' | 'submit'");
  expect(rowOf('SelectField', 'options')!.type).toBe('(string | number | Option)[]');
  expect(rowOf('ComboBoxField', 'loadOptions')!.type).toMatch(/^\(query: string, signal: AbortSignal\) => /);
});

it.each([
  ['RangeField', 'max', '100'],
  ['UndoButtons', 'limit', '100'],
  ['ComboBoxField', 'isFreeEntry', 'true'],
  ['TextField', 'fullWidth', 'false'],
  ['FormOptions', 'validateOn', "'change'"],
  ['ValidationConfig', 'type', "'field'"],
  ['TextField', 'label', undefined],
])("gives the default of %s's %s", (name, prop, defaultValue) => {
  expect(rowOf(name, prop)!.defaultValue).toBe(defaultValue);
});
