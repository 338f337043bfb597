import { ensureDependencies } from './dependencies.js';
import { runTool } from './run.js';

ensureDependencies();
const args = process.argv.slice(2);
const port = args.some((arg) => /^(-p|--port)/.test(arg)) ? [] : ['--port', '6006'];
const hasNoScreen = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
const flags = ['--disable-telemetry', '--no-version-updates', ...port, ...(hasNoScreen ? ['--no-open'] : [])];
process.exitCode = runTool('storybook', ['dev', ...flags, ...args]) ? 0 : 1;
