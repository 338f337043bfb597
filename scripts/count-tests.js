import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, failedChecks] = process.argv.slice(2);
const reports = (existsSync(folder) ? readdirSync(folder) : []).map((name) =>
  JSON.parse(readFileSync(join(folder, name), 'utf8')),
);
const total = (key) => reports.reduce((sum, report) => sum + report[key], 0);
// A run in which a check failed never ends with "0 failed", even if no single test did.
console.log(`${total('numPassedTests')} passed, ${total('numFailedTests') || Number(failedChecks)} failed`);
