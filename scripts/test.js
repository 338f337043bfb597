import { ensureChromium } from './chromium.js';
import { ensureDependencies } from './dependencies.js';
import { runTool } from './run.js';

ensureDependencies();
const env = { ...process.env, CHROMIUM_PATH: await ensureChromium(), STORYBOOK_DISABLE_TELEMETRY: '1' };
process.exitCode = runTool('vitest', ['run', ...process.argv.slice(2)], { env }) ? 0 : 1;
