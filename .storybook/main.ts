import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { apiDocs, searchWords } from './api-docs';
import { aliases, browserDependencies, fromRoot } from './vite';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  // Storybook's development server does not find its own icon.
  staticDirs: ['./public'],
  addons: [
    { name: '@storybook/addon-essentials', options: { backgrounds: false, measure: false, outline: false } },
    '@storybook/addon-a11y',
    '@storybook/experimental-addon-test',
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  typescript: { reactDocgen: false },
  managerHead: (head) =>
    `${head}<script>window.SEARCH_WORDS = ${JSON.stringify(searchWords()).replaceAll('<', '\\u003c')}</script>`,
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [apiDocs()],
      resolve: {
        // The test addon brings a copy of its own. With two, whichever loaded last would decide if mocks are reset.
        dedupe: ['@storybook/test'],
        alias: [{ find: /^hookfields$/, replacement: fromRoot('stories/support/inspected-form.tsx') }, ...aliases],
      },
      optimizeDeps: { include: browserDependencies },
      build: { chunkSizeWarningLimit: 4000 },
    }),
};

export default config;
