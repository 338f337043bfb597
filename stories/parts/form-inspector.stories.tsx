import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, sees } from '../support/person';
import { SignupForm } from './examples/form-inspector';
import source from './examples/form-inspector?raw';

/** It is the grey panel under every example in this catalogue. */
export default {
  title: 'Form parts/FormInspector',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, hasInspector: false, keywords: ['debug', 'devtools'] },
};

export const UnderAForm = example(SignupForm, source, async () => {
  await sees(/"seats": 5/);
  await sees('modified: false');
  await press('Save');
  await sees(/"email": "Enter a value."/);
  await sees('isValid: false');
  await fillIn({ Email: 'ops@example.com' });
  await sees(/"email": "ops@example.com"/);
  await sees('modified: true');
});
