import { storybookTest } from '@storybook/experimental-addon-test/vitest-plugin';
import { defineConfig } from 'vitest/config';
import { apiDocs } from './.storybook/api-docs';
import { aliases, browserDependencies } from './.storybook/vite';

const launch = { executablePath: process.env.CHROMIUM_PATH };

const inChromium = (...timeZones: string[]) => ({
  enabled: true,
  provider: 'playwright',
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1100, height: 900 },
  instances: timeZones.map((timezoneId) => ({
    browser: 'chromium',
    launch,
    context: { timezoneId },
    ...(timeZones.length > 1 && { name: `dates (${timezoneId})` }),
  })),
});

const DATE_TESTS = 'test/eui/dates.test.tsx';
/** It writes files and then runs them, which a test in a browser cannot. */
const BUILDER_TESTS = 'test/catalogue/builder.test.tsx';

/** The projects run one after another, so that a small machine holds one browser at a time. */
const browserProject = (name: string, groupOrder: number, test: object) => ({
  plugins: [apiDocs()],
  resolve: { alias: aliases },
  optimizeDeps: { include: [...browserDependencies, '@testing-library/react', 'fast-check', 'react-dom/server'] },
  test: {
    name,
    sequence: { groupOrder },
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
    ...test,
  },
});

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [apiDocs()],
        resolve: { alias: aliases },
        test: {
          name: 'node',
          setupFiles: ['test/support/setup-node.ts'],
          include: ['test/**/*.test.ts'],
          exclude: ['test/package/**', '**/node_modules/**'],
          testTimeout: 120_000,
        },
      },
      {
        plugins: [apiDocs()],
        resolve: { alias: [...aliases, { find: /^@elastic\/eui$/, replacement: '@elastic/eui/test-env/index.js' }] },
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          setupFiles: ['test/support/setup.ts'],
          include: ['test/testing/*.test.tsx', BUILDER_TESTS],
          testTimeout: 60_000,
        },
      },
      browserProject('browser', 1, {
        include: ['test/**/*.test.tsx'],
        exclude: [DATE_TESTS, BUILDER_TESTS, 'test/package/**', '**/node_modules/**'],
        browser: inChromium('UTC'),
      }),
      browserProject('dates', 2, {
        include: [DATE_TESTS],
        browser: inChromium('America/Los_Angeles', 'Pacific/Auckland'),
      }),
      {
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: {
          name: 'stories',
          sequence: { groupOrder: 3 },
          setupFiles: ['.storybook/vitest.setup.ts'],
          testTimeout: 60_000,
          // Loading EUI afresh for each of a hundred files would take most of the run.
          browser: { ...inChromium('UTC'), isolate: false },
        },
      },
    ],
  },
});
