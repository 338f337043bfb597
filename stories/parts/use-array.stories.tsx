import { example, guide } from '../support/guide';
import { NameServers } from '../guides/examples/rows';
import source from '../guides/examples/rows?raw';

/** `useArray` is the same as a hook, and `ArrayRows` has the buttons already drawn. **Guides / Rows** says more. */
export default {
  title: 'Form parts/UseArray',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['FieldArray', 'list'] },
};

export const OwnLayout = example(NameServers, source);
