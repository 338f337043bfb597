import fc from 'fast-check';
import type { FormArrayField, FormHook, ValidationFunc } from 'hookfields';
import { expect } from 'vitest';
import { Model, type Data } from './model';

/** The real form, drawn by React or joined to the store by hand. */
export interface Subject {
  form: FormHook;
  list(path: string): Omit<FormArrayField, 'form' | 'error'>;
  showNote(isShown: boolean): void;
  isModified(): boolean;
  /** Makes a change, and lets everything that can follow from it happen. */
  act(change: () => unknown): Promise<unknown>;
  /** What is on screen by path, if there is a screen. */
  drawn?(): Record<string, string>;
  close(): void;
}

const value = fc.constantFrom('', 'a', 'b', 'bad', 'slow');
const plain = { noNullPrototype: true };
const data: fc.Arbitrary<Data> = fc.record(
  {
    title: value,
    note: value,
    rows: fc.array(fc.record({ name: value, tags: fc.array(value, { maxLength: 2 }) }, plain), { maxLength: 3 }),
  },
  plain,
);
const KINDS = [
  'set',
  'set',
  'set',
  'toggle',
  'insert',
  'remove',
  'move',
  'duplicate',
  'reset',
  'resetTo',
  'setDefaults',
  'submit',
  'answer',
  'answer',
  'answerAll',
] as const;
const steps = fc.array(
  fc.record({ kind: fc.constantFrom(...KINDS), a: fc.nat(20), b: fc.nat(20), c: fc.nat(20), value, data }),
  {
    maxLength: 30,
    size: 'max',
  },
);

const errorsOf = (form: FormHook) => Object.fromEntries(form.errors.map(({ path, message }) => [path, message]));

/** Random steps on the real form and on the model, which must agree after each. */
export const agreesWithModel = (open: (data: Data, rules: ValidationFunc[]) => Subject) =>
  fc.asyncProperty(data, steps, async (start, steps) => {
    const waiting: (() => void)[] = [];
    const rules: ValidationFunc[] = [
      ({ value }) => (value === 'bad' ? { message: 'Bad' } : undefined),
      ({ value, path, formData }) =>
        path.includes('tags') && value && value === formData.title ? { message: 'Same as the title' } : undefined,
      ({ value }) =>
        new Promise((done) => waiting.push(() => done(value === 'slow' ? { message: 'Slow' } : undefined))),
    ];
    const model = new Model(start);
    const subject = open(start, rules);
    const { form, act } = subject;
    let submits = 0;
    const ended: [actual: unknown, expected: unknown][] = [];
    let resets = 0;
    // A baseline that follows a save is its answer, which `saves.test.ts` has a model for.
    let isSaved = false;

    const answerAll = async () => {
      while (waiting.length)
        await act(() =>
          waiting
            .splice(0)
            .reverse()
            .forEach((answer) => answer()),
        );
    };
    const check = () => {
      expect(form.getFormData()).toEqual(model.output);
      if (subject.drawn)
        expect(subject.drawn()).toEqual(Object.fromEntries(model.cells.map(([path, cell]) => [path, cell.value])));
      expect([form.isSubmitted, subject.isModified()]).toEqual([model.isSubmitted, model.isModified]);
      // A submit that is under way validates new fields when its round ends, so until then they may or may not have been.
      if (submits) return;
      expect(errorsOf(form)).toMatchObject(model.errors(true));
      expect(model.errors()).toMatchObject(errorsOf(form));
      if (!waiting.length) expect([errorsOf(form), form.isValid]).toEqual([model.errors(), model.isValid]);
    };

    try {
      await act(() => {});
      for (const { kind, a, b, c, value, data } of steps) {
        const [path, { rows }] = model.lists[a % model.lists.length]!;
        const [from, to] = [b % rows.length, c % rows.length];
        const list = () => subject.list(path);
        const reset = (defaultValue?: Data) => {
          resets++;
          isSaved = false;
          model.reset(defaultValue);
          form.reset({ defaultValue });
        };
        const run = {
          set() {
            const [path, cell] = model.cells[b % model.cells.length]!;
            if (cell.value !== value) Object.assign(cell, { value, isChecked: true });
            form.setFieldValue(path, value);
          },
          toggle() {
            model.toggleNote();
            subject.showNote(!!model.note);
          },
          insert() {
            const index = b % (rows.length + 1);
            rows.splice(index, 0, model.newRow(path, value));
            list().insertItem(index, path === 'rows' ? { name: value, tags: [value] } : value);
          },
          remove: () => rows.length && (rows.splice(from, 1), list().removeItem(list().items[from]!.id)),
          move: () => rows.length && (rows.splice(to, 0, ...rows.splice(from, 1)), list().moveItem(from, to)),
          duplicate: () =>
            rows.length &&
            (rows.splice(from + 1, 0, model.newRow(path, rows[from]!)), list().duplicateItem(list().items[from]!.id)),
          reset: () => reset(),
          resetTo: () => reset(data),
          setDefaults: () => isSaved || (model.setDefaults(data), form.setDefaults(data)),
          submit() {
            const resetsBefore = resets;
            submits++;
            model.isSubmitted = true;
            void form.submit().then((result) => {
              submits--;
              // A reset calls the submit off.
              if (resets !== resetsBefore) return ended.push([result, { data: {}, isValid: false }]);
              for (const [, cell] of model.cells) cell.isChecked = true;
              isSaved ||= result.isValid;
              ended.push([result, { data: model.isValid ? model.output : {}, isValid: model.isValid }]);
            });
          },
          answer: () => waiting.length && waiting.splice(b % waiting.length, 1)[0]!(),
        };
        await (kind === 'answerAll' ? answerAll() : act(run[kind]));
        check();
      }
      await answerAll();
      expect([submits, form.isSubmitting]).toEqual([0, false]);
      for (const [actual, expected] of ended) expect(actual).toEqual(expected);
      check();
    } finally {
      subject.close();
    }
  });
