import { existsSync, readFileSync } from 'node:fs';

const [report, failedChecks] = process.argv.slice(2);
const { numPassedTests = 0, numFailedTests = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {};
// A run in which a check failed never ends with "0 failed", even if no single test did.
console.log(`${numPassedTests} passed, ${numFailedTests || Number(failedChecks)} failed`);
