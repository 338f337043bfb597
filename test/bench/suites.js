import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { Subject, TooSlow } from './subject.js';

const PEERS = ['react-hook-form', 'tanstack-form', 'formik', 'react-final-form'];
const TYPING = ['mount', 'keystroke'];
const ALL_STEPS = [...TYPING, 'submit', 'remove a row'];

/** Ratios are to the first library of a suite. */
export const SUITES = {
  first: { libraries: ['floor', 'hookfields', ...PEERS], sizes: [1000], steps: ALL_STEPS, isFirst: true },
  warm: { libraries: ['floor', 'hookfields', ...PEERS], sizes: [100, 1000], steps: ALL_STEPS },
  growth: { libraries: ['floor', 'hookfields'], sizes: [1000, 10_000], steps: ALL_STEPS },
  watched: { libraries: ['hookfields', 'hookfields-watched'], sizes: [100, 1000, 10_000], steps: TYPING },
  kept: { libraries: ['hookfields', 'hookfields-kept'], sizes: [100, 10_000], steps: TYPING },
  eui: { libraries: ['eui-floor', 'eui-hookfields'], sizes: [200], steps: TYPING },
  table: { libraries: ['table-paged', 'table-whole'], sizes: [20, 5000], steps: TYPING, timeLimit: 120_000 },
  recipe: { libraries: ['recipe'], sizes: [20, 200], steps: TYPING },
  'json-schema': { libraries: ['json-schema', 'rjsf'], sizes: [500], steps: TYPING },
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The wait after typing outlasts our 500 ms error delay, so that its timer is counted. */
const settingsFor = (step, size) => (step === 'keystroke' ? { repeats: size > 1000 ? 40 : 100, wait: 520 } : {});

/**
 * Gives `{ size, step, library, time, heap }` medians. The libraries take each step in turn, round after round, so that
 * the times that are compared were taken moments apart.
 */
export async function runSuite({ libraries, sizes, steps, isFirst, timeLimit }, { rounds, executablePath }) {
  const subjects = libraries.map((name) => new Subject(name, executablePath, timeLimit));
  const results = [];
  try {
    for (const size of sizes) {
      const cells = steps.flatMap((step) => subjects.map((subject) => ({ size, step, subject, samples: [] })));
      for (let round = 0; round < rounds; round++) {
        for (const subject of subjects) await ready(subject, steps, isFirst);
        // A keystroke needs the form that was mounted, and a submit checks what was typed.
        const stopped = new Set();
        for (const cell of cells) {
          const needsEarlier = cell.step === 'keystroke' || cell.step === 'submit';
          if (!cell.isTooSlow && !(needsEarlier && stopped.has(cell.subject))) await sample(cell, steps, isFirst);
          if (cell.isTooSlow) stopped.add(cell.subject);
        }
      }
      for (const { samples, isTooSlow, subject, step } of cells) {
        const of = (key) => (isTooSlow || !samples.length ? undefined : median(samples.map((sample) => sample[key])));
        results.push({ size, step, library: subject.name, time: of('time'), heap: of('heap') });
      }
    }
  } finally {
    await Promise.all(subjects.map((subject) => subject.close()));
  }
  return results;
}

/** For a first form, each round has a fresh, visible page, which has been through the steps once with 20 fields. */
async function ready(subject, steps, isFirst) {
  if (subject.server && !isFirst) return;
  await (subject.server ? subject.loadPage() : subject.open());
  if (isFirst) return subject.rehearse(steps, 20);
  for (let i = 0; i < 3; i++) for (const step of steps) await subject.measure(step, 100, settingsFor(step, 100));
}

async function sample(cell, steps, isFirst) {
  const { subject, step, size } = cell;
  const folder = join(root, '.tmp/profiles');
  if (process.env.PROFILE) mkdirSync(folder, { recursive: true });
  const profile = process.env.PROFILE && join(folder, `${subject.name}-${step}-${size}.cpuprofile`);
  try {
    cell.samples.push(await subject.measure(step, size, { ...settingsFor(step, size), profile }));
  } catch (error) {
    if (!(error instanceof TooSlow)) throw error;
    cell.isTooSlow = true;
    await subject.close();
    await ready(subject, steps, isFirst);
  }
}
