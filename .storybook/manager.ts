import { addons } from '@storybook/manager-api';
import { followPlays } from './addons/panel';
import { addSearchWords, renderLabel } from './addons/search';
import { followTheme, themeFor } from './addons/theme';

addons.setConfig({ theme: themeFor('light'), bottomPanelHeight: 0, rightPanelWidth: 0, sidebar: { renderLabel } });

addons.register('hookfields', (api) => {
  followTheme(api);
  followPlays(api);
  addSearchWords();
});
