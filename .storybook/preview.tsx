import type { Preview } from '@storybook/react';
import { watchConsole } from '../stories/support/console';
import { Page } from '../stories/support/docs/page';
import { Frame, ThemedDocs } from '../stories/support/frame';

let stopWatching: (() => string[]) | undefined;

const preview: Preview = {
  globalTypes: {
    theme: {
      description: 'The EUI theme',
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
          { value: 'contrast', title: 'High contrast' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (Story, { globals, viewMode, parameters }) => (
      <Frame
        theme={globals.theme}
        isPage={viewMode === 'story'}
        isWide={parameters.isWide}
        hasInspector={parameters.hasInspector !== false}
      >
        <Story />
      </Frame>
    ),
  ],
  beforeEach({ viewMode, parameters }) {
    if (viewMode !== 'story') return;
    stopWatching = watchConsole({ expected: parameters.expectedLog });
    return () => void stopWatching?.();
  },
  experimental_afterEach() {
    const unexpected = stopWatching?.();
    stopWatching = undefined;
    if (unexpected?.length) throw new Error(`The story wrote to the console:\n${unexpected.join('\n')}`);
  },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    controls: { expanded: true, disableSaveFromUI: true },
    docs: { container: ThemedDocs, page: Page },
    options: {
      storySort: {
        order: [
          'Gallery',
          'Form builder',
          'JSON Schema playground',
          'Guides',
          [
            'First form',
            'Schema',
            'Validation',
            'Formatters and serializers',
            'Rows',
            'Watching values',
            'Your own widget',
            'Schema-driven forms',
            'JSON Schema and Zod',
            '*',
            'Testing',
          ],
          'Widgets',
          'Form parts',
          'Validators',
          'Patterns',
          'Hooks',
          'Schema nodes',
          'Functions',
          'Reference',
          'Recipes',
        ],
      },
    },
  },
};

export default preview;
