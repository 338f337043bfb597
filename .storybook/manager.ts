import { addons } from '@storybook/manager-api';
import { create } from '@storybook/theming';

// The panel would cover half of the gallery. The toolbar brings it back, and a widget's page has its own controls.
addons.setConfig({ showPanel: false, theme: create({ base: 'light', brandTitle: 'hookfields' }) });
