import { EuiProvider } from '@elastic/eui';
import { flushSync } from 'react-dom';
import { Recipe } from '../../../stories/recipes/harness/recipe';
import { kmod } from '../../../stories/recipes/schemas/kmod';
import { inputs, keystrokes, same, show, type Step } from '../steps';

let example: string;

const entry = (_: unknown, i: number) =>
  `  - name: module_${i}\n    state: config\n    comment: Entry ${i}\n    options:\n      - debug: ${i}\n`;

/** The whole harness: reading the YAML, drawing the form, validating it, and writing the YAML again after typing. */
export const steps: Record<string, Step> = {
  mount: {
    prepare(size) {
      show(null);
      example = `kmod__modules:\n${Array.from({ length: size }, entry).join('')}`;
    },
    run: () =>
      show(
        <EuiProvider>
          <Recipe title="Modules" schema={kmod} example={example} />
        </EuiProvider>,
      ),
    check: () => same(document.querySelectorAll('[data-row]').length, 20),
  },
  keystroke: keystrokes(
    () => {
      flushSync(() => document.querySelector<HTMLElement>('[data-row] [aria-expanded]')!.click());
      return [...inputs()].find(({ value }) => value === 'module_0')!;
    },
    (text) => same(document.querySelector('pre')!.textContent === example.replace('module_0', text), true),
  ),
};
