import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { fail, root, runTool } from './run.js';

await build({ root, logLevel: 'warn' });
if (!runTool('typescript', ['-p', 'tsconfig.build.json'], { bin: 'tsc' })) fail('The declarations could not be built.');

// Node's resolution wants whole file names in declarations, and a second set of them for CommonJS.
const dist = join(root, 'dist');
for (const name of readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
  const file = join(dist, name);
  const text = readFileSync(file, 'utf8');
  const withExtension = (extension) =>
    text.replace(/(from |import\()(['"])(\.[^'"]*)\2/g, (_, lead, quote, path) => {
      const isFolder = !existsSync(join(dirname(file), `${path}.d.ts`));
      return `${lead}${quote}${path}${isFolder ? '/index' : ''}.${extension}${quote}`;
    });
  writeFileSync(file.replace(/ts$/, 'cts'), withExtension('cjs'));
  writeFileSync(file, withExtension('js'));
}
