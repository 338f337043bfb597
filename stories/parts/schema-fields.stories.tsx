import { example, guide } from '../support/guide';
import { MonitorForm } from '../guides/examples/schema-driven';
import source from '../guides/examples/schema-driven?raw';

/** **Guides / Schema-driven forms** explains the entries, and each of the **Schema nodes** has a page. */
export default {
  title: 'Form parts/SchemaFields',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['generated form', 'dynamic form'] },
};

export const AWholeForm = example(MonitorForm, source);
