import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, run, runTool } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const SYSTEM_INSTALLS = {
  'apt-get': [['update'], ['install', '-y', 'chromium']],
  dnf: [['install', '-y', 'chromium']],
  apk: [['add', 'chromium']],
};

function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(isProgram);

/** The browser that CHROMIUM_PATH names, else one on PATH, else Playwright's. */
async function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !isProgram(setting))
    fail(`CHROMIUM_PATH is "${setting}", which is no program. Correct it, or unset it.`);
  return (
    setting ||
    NAMES.map(onPath).find(Boolean) ||
    [(await import('playwright')).chromium.executablePath()].find(isProgram)
  );
}

/** Only as root, or where sudo asks for no password. */
function installFromSystem() {
  const manager = Object.keys(SYSTEM_INSTALLS).find(onPath);
  const isRoot = process.getuid?.() === 0;
  if (!manager || !(isRoot || run('sudo', ['-n', 'true'], { stdio: 'ignore' }))) return;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const args of SYSTEM_INSTALLS[manager])
    run(isRoot ? manager : 'sudo', isRoot ? args : ['-n', manager, ...args], { env });
}

export async function ensureChromium() {
  const installs = [
    () => runTool('playwright', ['install', '--no-shell', 'chromium'], { timeout: 300_000 }),
    installFromSystem,
  ];
  let found = await findChromium();
  for (const install of installs) {
    if (found) break;
    console.log('No Chromium was found. Installing one…');
    install();
    found = await findChromium();
  }
  if (found) return found;
  fail(`The tests need Chromium, and none could be installed. Do one of these, and run this again:
  npx playwright install chromium
  sudo apt-get install chromium      (Debian; on Fedora: sudo dnf install chromium)
  set CHROMIUM_PATH to a Chrome or Chromium program that you have`);
}
