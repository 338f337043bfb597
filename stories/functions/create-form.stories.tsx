import { example, guide } from '../support/guide';
import { press, sees } from '../support/person';
import { Buckets } from './examples/create-form';
import source from './examples/create-form?raw';

/** Unlike `validateData`, it fills in defaults, and can be edited, watched and submitted. */
export default {
  title: 'Functions/createForm',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['headless', 'without React'] },
};

export const WithNoFieldsDrawn = example(Buckets, source, async () => {
  await press('Try logs');
  await sees('{"name":"logs","copies":2}');
  await press('Try LOGS');
  await sees(/lower/);
});
