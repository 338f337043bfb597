import { example, guide } from '../support/guide';
import { choose, click, saves, seesValue } from '../support/person';
import { Policy } from './examples/read-only';
import source from './examples/read-only?raw';

/** When read-only, a drop-down list, a combo box and a file picker show their value as text, a line for each entry. */
export default {
  title: 'Form parts/WidgetDefaults',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['read only', 'view mode', 'disabled', 'compact'] },
};

export const ReadOnlyUntilEdited = example(Policy, source, async (onSave) => {
  await seesValue('Indices', 'logs-*\nmetrics-*');
  await click('switch', 'Enabled');
  await click('switch', 'Edit');
  await choose('Tier', 'hot');
  await saves(onSave, { name: 'nightly', tier: 'hot', indices: ['logs-*', 'metrics-*'], isEnabled: true });
});
