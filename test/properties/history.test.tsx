import { cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { useFormDraft, useFormHistory, useFormIsModified, type FormDraft, type FormHistory } from 'hookfields';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { When } from '../history/support';
import { Input, lists, Rows } from '../support/fields';
import { errorsOf, input, mount, step } from '../support/mount';
import { HistoryModel, type Data } from './history-model';
import { settings, TIME_LIMIT } from './settings';

const text = fc.constantFrom('', 'a', 'b', 'bad', 'noted');
const plain = { noNullPrototype: true };
const row = fc.record({ name: text, tags: fc.array(text, { maxLength: 2 }) }, plain);
const data: fc.Arbitrary<Data> = fc.record({ title: text, note: text, rows: fc.array(row, { maxLength: 3 }) }, plain);

const EDITS = ['type', 'type', 'set', 'show', 'insert', 'remove', 'move', 'duplicate', 'write', 'reset'] as const;
const MOVES = ['undo', 'undo', 'undo', 'redo', 'redo', 'reload'] as const;
const stepsOf = <Kind extends string>(kinds: readonly Kind[]) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), a: fc.nat(20), b: fc.nat(20), c: fc.nat(20), text, data }), {
    maxLength: 25,
    size: 'max',
  });

const validations = [({ value }: { value: unknown }) => (value === 'bad' ? { message: 'Bad' } : undefined)];
const field = (path: string) => <Input path={path} validations={validations} />;
const NOTES: [string, ReactNode][] = [
  ['showIf', <Input path="note" validations={validations} showIf={({ formData }) => formData.title === 'noted'} />],
  [
    'a component',
    <When path="title" is="noted">
      {field('note')}
    </When>,
  ],
];

let hooks: FormHistory & FormDraft & { isModified: boolean };

function Fields({ note }: { note: ReactNode }) {
  hooks = { ...useFormHistory(), ...useFormDraft(undefined, { key: 'model' }), isModified: useFormIsModified() };
  return (
    <>
      {field('title')}
      {note}
      <Rows path="rows">
        {({ path }) => (
          <>
            {field(`${path}.name`)}
            <Rows path={`${path}.tags`}>{(tag) => field(tag.path)}</Rows>
          </>
        )}
      </Rows>
    </>
  );
}

type Step<Kind> = { kind: Kind; a: number; b: number; c: number; text: string; data: Data };

/** The real form, and each kind of step as it is made on that and on the model. */
class Subject {
  form;

  constructor(
    private readonly note: ReactNode,
    readonly model: HistoryModel,
  ) {
    cleanup();
    localStorage.clear();
    this.form = this.open();
  }

  private open() {
    return mount(<Fields note={this.note} />, { defaultValue: this.model.base }).form;
  }

  get drawn() {
    return Object.fromEntries([...document.querySelectorAll('input')].map((box) => [box.ariaLabel, box.value]));
  }

  async make({ kind, a, b, c, text, data }: Step<(typeof EDITS | typeof MOVES)[number]>) {
    const { form, model } = this;
    if (kind === 'reload') {
      cleanup();
      this.form = this.open();
      await step(() => {}).then(() => step(() => hooks.restore()));
      return model.reload(hooks.canUndo);
    }
    if (kind === 'undo' || kind === 'redo') return step(() => (model[kind](), hooks[kind]()));

    const [path, count] = model.lists[a % model.lists.length]!;
    const [from, to, list] = [b % count, c % count, lists[path]!];
    const cells = Object.keys(model.drawn);
    const cell = kind === 'show' ? 'title' : cells[b % cells.length]!;
    const value = kind === 'show' ? 'noted' : text;
    const item = path === 'rows' ? { name: text, tags: [text] } : text;
    const set = () => (model.set(cell, value), form.setFieldValue(cell, value));
    const changes = {
      set,
      show: set,
      type: () => (model.set(cell, value, true), fireEvent.change(input(cell), { target: { value } })),
      insert: () => (model.insert(path, b % (count + 1), item), list.insertItem(b % (count + 1), item)),
      remove: () => count && (model.remove(path, from), list.removeItem(list.items[from]!.id)),
      move: () => count && (model.move(path, from, to), list.moveItem(from, to)),
      duplicate: () => count && (model.duplicate(path, from), list.duplicateItem(list.items[from]!.id)),
      write: () => (model.write(data), form.updateFieldValues({ title: data.title, rows: data.rows })),
      reset: () => (model.reset(), form.reset()),
    };
    await step<unknown>(changes[kind]);
    model.settle(this.drawn.note);
  }
}

describe.each(NOTES)('with a field that %s hides', (_, note) => {
  it('agrees with a plain model, through undo, redo and restored drafts', { timeout: TIME_LIMIT }, () =>
    fc.assert(
      fc.asyncProperty(data, stepsOf([...EDITS, ...MOVES]), async (start, steps) => {
        const model = new HistoryModel(start);
        const subject = new Subject(note, model);
        await step(() => {});
        const first = subject.form.getFormData();
        const check = () => {
          expect(subject.drawn).toEqual(model.drawn);
          expect(subject.form.getFormData()).toEqual(model.output);
          expect([hooks.canUndo, hooks.canRedo]).toEqual([model.canUndo, model.canRedo]);
          expect(hooks.isModified).toBe(subject.form.getChanges().length > 0);
          for (const path of Object.keys(errorsOf(subject.form))) expect(model.drawn[path]).toBe('bad');
        };
        for (const next of steps) await subject.make(next).then(check);
        // All at once, so that nothing is drawn in between.
        await step(() => steps.forEach(() => hooks.undo()));
        expect([subject.form.getFormData(), subject.form.getChanges()]).toEqual([first, []]);
      }),
      settings(40),
    ),
  );

  it('ends at the latest baseline when all is undone, whatever refetches have come', { timeout: TIME_LIMIT }, () =>
    fc.assert(
      fc.asyncProperty(
        data,
        stepsOf([...EDITS, 'undo', 'redo', 'refetch', 'refetch'] as const),
        async (start, steps) => {
          const subject = new Subject(note, new HistoryModel(start));
          const { form, model } = subject;
          let latest = start;
          for (const next of [...steps, ...steps.map((next) => ({ ...next, kind: 'undo' as const }))]) {
            await step(() => {});
            model.follow(subject.drawn, form.getFormData().rows);
            if (next.kind === 'refetch') await step(() => form.setDefaults((latest = next.data)));
            else await subject.make({ ...next, kind: next.kind });
          }
          expect(form.getFormData()).toEqual(new HistoryModel(latest).output);
        },
      ),
      settings(25),
    ),
  );
});
