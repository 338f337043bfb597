import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { Subject, TooSlow } from './subject.js';

const PEERS = ['react-hook-form', 'tanstack-form', 'formik', 'react-final-form'];
const TYPING = ['mount', 'keystroke'];

/** Ratios are to the first library of a suite. */
export const SUITES = {
  peers: {
    libraries: ['floor', 'hookfields', ...PEERS],
    sizes: [100, 1000, 10_000],
    steps: [...TYPING, 'submit', 'remove a row'],
  },
  watched: { libraries: ['floor', 'hookfields-watched'], sizes: [100, 1000, 10_000], steps: TYPING },
  eui: { libraries: ['eui-floor', 'eui-hookfields'], sizes: [200], steps: TYPING },
  recipe: { libraries: ['recipe'], sizes: [20, 200], steps: TYPING },
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The wait after typing outlasts our 500 ms error delay, so that its timer is counted. */
const settingsFor = (step, size) => (step === 'keystroke' ? { repeats: size > 1000 ? 40 : 100, wait: 520 } : {});

async function warmUp(subject, steps) {
  await subject.open();
  for (let i = 0; i < 3; i++) for (const step of steps) await subject.measure(step, 100, settingsFor(step, 100));
}

/** Runs the libraries in turn, round after round, and gives `{ size, step, library, time, heap }` medians. */
export async function runSuite({ libraries, sizes, steps }, { rounds, executablePath }) {
  const subjects = libraries.map((name) => new Subject(name, executablePath));
  const results = [];
  try {
    for (const size of sizes) {
      const cells = subjects.map(({ name }) => steps.map((step) => ({ size, step, library: name, samples: [] })));
      for (let round = 0; round < rounds; round++) {
        for (const [index, subject] of subjects.entries()) await runRound(subject, cells[index], steps);
      }
      for (const { samples, isTooSlow, ...cell } of cells.flat()) {
        const of = (key) => (isTooSlow || !samples.length ? undefined : median(samples.map((sample) => sample[key])));
        results.push({ ...cell, time: of('time'), heap: of('heap') });
      }
    }
  } finally {
    await Promise.all(subjects.map((subject) => subject.close()));
  }
  return results;
}

async function runRound(subject, cells, steps) {
  let isMounted = false;
  for (const cell of cells) {
    const { step, size } = cell;
    const needsMount = step === 'keystroke' || step === 'submit';
    if (cell.isTooSlow || (needsMount && !isMounted)) {
      // A submit checks what was typed.
      isMounted = false;
      continue;
    }
    if (!subject.server) await warmUp(subject, steps);
    const folder = join(root, '.tmp/profiles');
    const profile =
      process.env.PROFILE &&
      (mkdirSync(folder, { recursive: true }), join(folder, `${subject.name}-${step}-${size}.cpuprofile`));
    try {
      cell.samples.push(await subject.measure(step, size, { ...settingsFor(step, size), profile }));
      isMounted = true;
    } catch (error) {
      if (!(error instanceof TooSlow)) throw error;
      cell.isTooSlow = true;
      isMounted = false;
      await subject.close();
    }
  }
}
