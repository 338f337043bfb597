import * as a11y from '@storybook/addon-a11y/preview';
import { setProjectAnnotations } from '@storybook/react';
import { beforeAll } from 'vitest';
import preview from './preview';

/** Storybook logs each call of a `play` for its debugger, and sorts the whole log on every call. Here nothing empties it. */
function emptyCallLog() {
  const log = Reflect.get(window, '__STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__') as { state: object } | undefined;
  if (log) log.state = {};
}

beforeAll(setProjectAnnotations([a11y, preview, { beforeEach: emptyCallLog }]).beforeAll);
