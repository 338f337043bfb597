import { getConfig, waitFor } from '@testing-library/dom';

/** How long to wait for what is known to be on its way: an editor, a list of options, a save. */
const PATIENCE = 5000;

// Taken before a test can fake them.
const { setInterval: every, clearInterval: stop } = globalThis;

const page = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
let sessions = 0;
let wasActEnvironment: boolean | undefined;

/** Jest's and Vitest's fake timers leave their clock on `setTimeout`. Every step here waits for a timer. */
const tickFakeClock = () => (setTimeout as { clock?: { tick(ms: number): void } }).clock?.tick(1);

/**
 * Runs some steps as a person. React is told that it is outside `act`, as Testing Library tells it while it waits:
 * Storybook has a copy of that library to itself, so nobody else would.
 */
export async function asPerson(steps: () => Promise<void>): Promise<void> {
  if (!sessions++) wasActEnvironment = page.IS_REACT_ACT_ENVIRONMENT;
  page.IS_REACT_ACT_ENVIRONMENT = false;
  const ticking = every(tickFakeClock, 1);
  try {
    await steps();
  } finally {
    stop(ticking);
    if (!--sessions) page.IS_REACT_ACT_ENVIRONMENT = wasActEnvironment;
  }
}

/** Retries until `find` returns. Its error is passed on as it is, without a dump of the page. */
export const retry = <Found>(find: () => Found, timeout?: number): Promise<Found> =>
  waitFor(find, { timeout: timeout ?? getConfig().asyncUtilTimeout, interval: 10, onTimeout: (error) => error });

/** Waits for something that is on its way. */
export const until = <Found>(find: () => Found, failure: string): Promise<NonNullable<Found>> =>
  retry(
    () => {
      const found = find();
      if (!found) throw new Error(failure);
      return found;
    },
    Math.max(PATIENCE, getConfig().asyncUtilTimeout),
  );
