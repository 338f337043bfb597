import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { Forms, Values } from './forms/shared';

/** Only `run` is timed. `check` throws unless the step did its job. */
export interface Step {
  prepare?(size: number): unknown;
  run(repeats: number): unknown;
  check(): void;
}

// Nothing inside it is laid out or painted, unless a suite shows it.
const container = Object.assign(document.body.appendChild(document.createElement('div')), { hidden: true });
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')!.set!;
const channel = new MessageChannel();
let root: Root | undefined;

export const inputs = () => container.querySelectorAll('input');

const nextTask = () =>
  new Promise((done) => {
    channel.port1.onmessage = done;
    channel.port2.postMessage(null);
  });

export function show(element: ReactNode) {
  root?.unmount();
  root = createRoot(container);
  flushSync(() => root!.render(element));
}

export function same(actual: unknown, expected: unknown) {
  if (actual !== expected) throw new Error(`Expected ${expected}, and found ${actual}.`);
}

/** Keystrokes into one input, each in a task of its own. */
export function keystrokes(find: () => HTMLInputElement, after?: (text: string) => void): Step {
  let input: HTMLInputElement;
  let text: string;
  return {
    prepare: () => (input = find()),
    async run(repeats) {
      for (let i = 0; i < repeats; i++) {
        setValue.call(input, (text = `typed${i}`));
        input.dispatchEvent(new InputEvent('input', { bubbles: true }));
        await nextTask();
      }
    },
    check: () => (same(input.value, text), after?.(text)),
  };
}

/** The steps of a library, in the order in which they run. */
export function stepsFor({ Flat, Rows }: Forms): Record<string, Step> {
  let names: string[];
  let values: Values;
  let saved: Values | undefined;
  let typed: string;
  let onSave = () => {};
  let rowCount: number;
  const middle = () => names.length >> 1;
  return {
    mount: {
      prepare(size) {
        show(null);
        names = Array.from({ length: size }, (_, i) => `f${i}`);
        values = Object.fromEntries(names.map((name) => [name, `${name} value`]));
      },
      run: () => show(<Flat names={names} values={values} onSave={(data) => ((saved = data), onSave())} />),
      check: () => (
        same(inputs().length, names.length),
        same(inputs()[names.length - 1]!.value, `${names.at(-1)} value`)
      ),
    },
    keystroke: keystrokes(
      () => inputs()[middle()]!,
      (text) => same(container.querySelector('output')?.title ?? text, (typed = text)),
    ),
    submit: {
      run: () =>
        new Promise<void>((done) => {
          onSave = done;
          container.querySelector('form')!.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }));
        }),
      check: () => (same(Object.keys(saved!).length, names.length), same(saved![names[middle()]!], typed)),
    },
    'remove a row': {
      prepare(size) {
        rowCount = Math.round(size / 3);
        show(
          Rows && <Rows rows={Array.from({ length: rowCount }, (_, i) => ({ a: `a${i}`, b: `b${i}`, c: `c${i}` }))} />,
        );
      },
      run: () => container.querySelector('button')!.click(),
      check: () => (
        same(inputs().length, (rowCount - 1) * 3),
        same(inputs()[0]!.value, 'a1'),
        same([...inputs()].at(-1)!.value, `c${rowCount - 1}`)
      ),
    },
  };
}
