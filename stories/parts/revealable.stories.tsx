import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { hasFocus, press, saves, sees, type } from '../support/person';
import { MonitorForm } from './examples/accordion';
import source from './examples/accordion?raw';

const page = partPage(
  'Revealable',
  '`FormTabs`, `FormSteps` and `TableRows` open by the same means, outermost first, so they and your own containers can hold each other.',
);

export default {
  ...page,
  title: 'Form parts/Revealable',
  tags: ['autodocs'],
  parameters: { ...page.parameters, keywords: ['accordion', 'collapsed', 'hidden error', 'focus'] },
};

/** Press Save: the accordion opens at its error. */
export const Accordion = example(MonitorForm, source, async (onSave) => {
  await press('Save');
  await hasFocus('Timeout');
  await sees('1 to mend');
  await type('Timeout', '30s');
  await saves(onSave, { name: 'Checkout', timeout: '30s' });
});
