import { fillIn } from 'hookfields/testing';
import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { byRole, hasFocus, press, saves } from '../support/person';
import { RemoteCluster } from './examples/tabs';
import source from './examples/tabs?raw';

const page = partPage(
  'FormTabs',
  'The arrow keys, Home and End move among the tabs. The pattern "Edit an alert rule" has the strip in the header of a flyout.',
);

export default {
  ...page,
  title: 'Form parts/FormTabs',
  tags: ['autodocs'],
  parameters: { ...page.parameters, exports: ['FormPanel'], keywords: ['tabs', 'flyout', 'sections'] },
};

/** Press Save: the error is in a tab that has never been opened. */
export const ErrorInAnotherTab = example(RemoteCluster, source, async (onSave) => {
  await press('Save');
  await hasFocus('Host');
  await byRole('tab', 'Connection 1 error');
  await fillIn({ Host: 'eu.example.com' });
  await saves(onSave, { name: 'europe', host: 'eu.example.com', port: 9300 });
});
