import type { API } from '@storybook/manager-api';
import { create, type ThemeVars } from '@storybook/theming';

export const themeFor = (name: unknown): ThemeVars =>
  create({ base: name === 'dark' ? 'dark' : 'light', brandTitle: 'hookfields', brandUrl: './', brandTarget: '_self' });

/** Gives the sidebar, the toolbar and the panel the theme that the stories have. */
export function followTheme(api: API): void {
  const follow = ({ globals }: { globals: { theme?: string } }) => api.setOptions({ theme: themeFor(globals.theme) });
  api.on('setGlobals', follow);
  api.on('globalsUpdated', follow);
}
