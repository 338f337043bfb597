import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in view, and returns whether it succeeded. */
export function run(command, args, options = {}) {
  // On Windows, npm is a script that only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options }).status === 0;
}

/** Runs the command of an installed package. */
export function runTool(name, args, { bin = name, ...options } = {}) {
  const folder = join(root, 'node_modules', name);
  const bins = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin;
  return run(process.execPath, [join(folder, typeof bins === 'string' ? bins : bins[bin]), ...args], options);
}

export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}
