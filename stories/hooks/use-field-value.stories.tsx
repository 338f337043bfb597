import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { ProxySettings } from './examples/use-field-value';
import source from './examples/use-field-value?raw';

/**
 * Before a field has been drawn, only the form's data and its schema are known. So give a starting value there, and not
 * as the field's own prop, if the first render depends on it. For several values at once, use `useFormData`.
 */
export default {
  title: 'Hooks/useFieldValue',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['watch', 'useWatch', 'conditional'] },
};

export const ConditionalField = example(ProxySettings, source, async (onSave) => {
  await saves(onSave, { hasProxy: true, proxy: 'https://proxy.example.com' });
  await fillIn({ 'Use a proxy': false });
  await saves(onSave, { hasProxy: false });
});
