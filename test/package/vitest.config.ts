import { defineConfig } from 'vitest/config';

/** These tests install from the npm registry and take minutes, so `npm test` leaves them out. */
export default defineConfig({
  test: { include: ['test/package/*.test.ts'], fileParallelism: false, testTimeout: 900_000, hookTimeout: 900_000 },
});
