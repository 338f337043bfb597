import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureChromium } from '../../scripts/chromium.js';
import { ensureDependencies } from '../../scripts/dependencies.js';
import { fail, root } from '../../scripts/run.js';

const options = { rounds: { type: 'string', default: '9' }, sizes: { type: 'string' }, libraries: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });

ensureDependencies();
ensureDependencies(join(root, 'test/bench'));
const executablePath = await ensureChromium();
const { runSuite, SUITES } = await import('./suites.js');
const { countInstantiations } = await import('./instantiations.js');
const { measureServer } = await import('./server.js');

const known = [...Object.keys(SUITES), 'server', 'types'];
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) fail(`There is no suite "${unknown}". Use one of: ${known.join(', ')}.`);

const printTable = (head, rows) =>
  console.log([head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n'), '\n');
const figure = (number) => Number(number.toPrecision(3)).toLocaleString('en');

for (const name of positionals.length ? positionals : known) {
  console.log(`## ${name}\n`);
  if (name === 'types') {
    printTable(['Library', 'Instantiations'], countInstantiations());
    continue;
  }
  if (name === 'server') {
    const text = ({ time, peerTime }) => `${figure(time)} ms (${figure(time / peerTime)}× Zod)`;
    const rows = measureServer(values.rounds).map(({ name, size, usual, tenfold }) => [
      `${figure(size)} ${name}`,
      text(usual),
      text(tenfold),
      `${figure(tenfold.time / usual.time)}×`,
    ]);
    printTable(['Data', 'Usual size', 'Ten times it', 'Growth'], rows);
    continue;
  }
  const suite = { ...SUITES[name] };
  if (values.sizes) suite.sizes = values.sizes.split(',').map(Number);
  if (values.libraries) suite.libraries = values.libraries.split(',');
  const results = await runSuite(suite, { rounds: Number(values.rounds), executablePath });
  const cellsOf = (size, step) => results.filter((result) => result.size === size && result.step === step);
  const times = suite.sizes.flatMap((size) =>
    suite.steps.map((step) => {
      const cells = cellsOf(size, step);
      const text = ({ time }, index) =>
        time ? `${figure(time)} ms${index ? ` (${figure(time / cells[0].time)}×)` : ''}` : 'over the limit';
      return [`${step}, ${size}`, ...cells.map(text)];
    }),
  );
  const heaps = suite.sizes.map((size) => [
    `heap each, ${size}`,
    ...cellsOf(size, 'mount').map(({ heap }) => (heap ? `${figure(heap / size)} B` : '')),
  ]);
  printTable(['Step, size', ...suite.libraries], [...times, ...heaps]);
}
