import { argTypesOf } from './arg-types';
import { guide } from './guide';

/** The page of a component that is no widget: its doc comment, some advice, and its props table. */
export const partPage = (name: string, advice: string) => ({
  argTypes: Object.fromEntries(
    Object.entries(argTypesOf(name)).map(([prop, row]) => [prop, { ...row, control: false }]),
  ),
  parameters: {
    docs: { ...guide, description: { component: advice } },
  },
});
