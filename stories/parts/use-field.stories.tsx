import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { AccountForm } from './examples/use-field';
import source from './examples/use-field?raw';

/**
 * A widget with a `path` declares its own field, so `UseField` is for components that only take a `field`, and for
 * plain inputs. A prop that is not listed here goes to the `component`.
 */
export default {
  title: 'Form parts/UseField',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, exports: ['getUseField'], keywords: ['Controller', 'render prop'] },
};

export const ThreeWays = example(AccountForm, source, async (onSave) => {
  await fillIn({ Name: 'Deploys', Email: 'ci@example.com', Team: 'Ops' });
  await saves(onSave, { name: 'Deploys', email: 'ci@example.com', team: 'Ops' });
});
