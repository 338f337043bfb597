import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

const HEAP_MB = 128;

/** Times `validateData` in a Node process of its own, which dies if it needs more heap than the cap. */
export function measureServer(rounds) {
  const outfile = join(root, '.tmp/server-cases.mjs');
  buildSync({
    entryPoints: [join(root, 'test/bench/server-cases.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    tsconfig: join(root, 'tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return JSON.parse(execFileSync(process.execPath, [`--max-old-space-size=${HEAP_MB}`, outfile, String(rounds)]));
}
