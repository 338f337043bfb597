import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { LoggingForm } from './examples/variant';
import source from './examples/variant?raw';

/** `InferData` gives a union that the key tells apart. */
export default {
  title: 'Schema nodes/variant',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['discriminated union', 'switch'] },
};

export const ByKind = example(LoggingForm, source, async (onSave) => {
  await fillIn({ Path: '/var/log/app', 'Send to': 'http', Address: 'https://example.com' });
  await saves(onSave, { output: { kind: 'http', address: 'https://example.com' } });
  await fillIn({ 'Send to': 'file' });
  await saves(onSave, { output: { kind: 'file', path: '/var/log/app' } });
});
