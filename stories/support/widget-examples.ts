import { FIELD_TYPES } from 'hookfields';
import type { WidgetExample } from './widget-example';

const pages = import.meta.glob<{ parameters: { example: WidgetExample } }>('../fields/*.stories.tsx', {
  eager: true,
  import: 'default',
});

const plain = (name: string) => name.replace(/Field$|Picker|Editor/g, '').toLowerCase();
const ORDER = Object.values(FIELD_TYPES).map(plain);

/** The example of each widget's page, from the simplest widget to the most special. */
export const WIDGET_EXAMPLES = Object.values(pages)
  .map(({ parameters }) => parameters.example)
  .sort((a, b) => ORDER.indexOf(plain(a.name)) - ORDER.indexOf(plain(b.name)));
