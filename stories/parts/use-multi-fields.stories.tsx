import { example, guide } from '../support/guide';
import { saves, type } from '../support/person';
import { ScalingForm } from './examples/use-multi-fields';
import source from './examples/use-multi-fields?raw';

/** Each field keeps its own path, rules and errors. Where the data is one pair of numbers, use `DualRangeField`. */
export default { title: 'Form parts/UseMultiFields', tags: ['autodocs'], parameters: { docs: { ...guide } } };

export const OneSliderForTwoKeys = example(ScalingForm, source, async (onSave) => {
  await type('Most', '{Control>}a{/Control}9');
  await saves(onSave, { minNodes: 2, maxNodes: 9 });
});
