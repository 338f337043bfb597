import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { watchConsole } from '../../stories/support/console';

let stopWatching: () => string[];

beforeEach(() => {
  stopWatching = watchConsole({ isQuiet: true });
});

// A test that expects a log takes the console over with `captureLogs`. Any other log is a fault.
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(stopWatching()).toEqual([]);
});
