import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { sees } from '../support/person';
import { IndexForm } from './examples/use-form-data';
import source from './examples/use-form-data?raw';

/**
 * Watch in a small component, since its children render with it. **Guides / Watching values** compares the ways to
 * watch.
 */
export default {
  title: 'Hooks/useFormData',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['watch', 'useWatch', 'computed'] },
};

export const ATotal = example(IndexForm, source, async () => {
  await sees('6 shards in all');
  await fillIn({ Replicas: 2 });
  await sees('9 shards in all');
});
