import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, root, run } from './run.js';

function isInstalled(folder, lock) {
  return Object.entries(JSON.parse(lock).packages).every(([path, { version, optional, link }]) => {
    const file = join(folder, path, 'package.json');
    return (
      !path || optional || link || (existsSync(file) && JSON.parse(readFileSync(file, 'utf8')).version === version)
    );
  });
}

/** Installs what the lockfile lists, unless it is all there. */
export function ensureDependencies(folder = root) {
  if (isInstalled(folder, readFileSync(join(folder, 'package-lock.json'), 'utf8'))) return;
  console.log('Installing dependencies…');
  if (!run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: folder })) {
    fail('The dependencies could not be installed. Check the connection to your npm registry, and run this again.');
  }
}
