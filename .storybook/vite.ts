import { fileURLToPath } from 'node:url';

export const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Stories and tests import the package by its name, as an application does. */
export const aliases = [
  { find: /^hookfields$/, replacement: fromRoot('src/react/index.ts') },
  { find: /^hookfields\/([\w-]+)$/, replacement: fromRoot('src/$1/index.ts') },
];

/** Named ahead, since Vite reloads the page in the middle of a test when it discovers one. */
export const browserDependencies = [
  '@cfworker/json-schema',
  '@codemirror/commands',
  '@codemirror/lang-json',
  '@codemirror/lang-yaml',
  '@codemirror/language',
  '@codemirror/lint',
  '@codemirror/state',
  '@codemirror/view',
  '@elastic/eui',
  '@lezer/highlight',
  '@storybook/blocks',
  '@storybook/test',
  '@storybook/theming',
  '@testing-library/dom',
  '@testing-library/user-event',
  'ipaddr.js',
  'moment',
  'react',
  'react-dom/client',
  'react/jsx-dev-runtime',
  'react/jsx-runtime',
  'rxjs',
  'valibot',
  'yaml',
  'zod',
];
