import { example, guide } from '../support/guide';
import { press, saves } from '../support/person';
import { ServiceForm } from './examples/use-form-context';
import source from './examples/use-form-context?raw';

/** A part of a form that has a component of its own can take the form from here, instead of from a prop. */
export default {
  title: 'Hooks/useFormContext',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['nested component'] },
};

export const APartOfAForm = example(ServiceForm, source, async (onSave) => {
  await press('Use the HTTPS port');
  await saves(onSave, { name: 'web', port: 443 });
});
