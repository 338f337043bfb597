import { setImmediate } from 'node:timers/promises';
import { afterEach } from 'vitest';

// Vitest gives up on a worker that has not read its messages for a minute, and a file of pure computation never would.
afterEach(() => setImmediate());
