import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { UpstreamForm } from './examples/one-or-many';
import source from './examples/one-or-many?raw';

/** For data in which `x` and `[x]` mean the same. */
export default {
  title: 'Schema nodes/oneOrMany',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['string or array', 'scalar or list'] },
};

export const OneOrAList = example(UpstreamForm, source, async (onSave) => {
  await saves(onSave, { upstream: 'web-1' });
  await fillIn({ 'Kind of Upstream': 'List' });
  await saves(onSave, { upstream: ['web-1'] });
});
