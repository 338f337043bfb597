import api from 'virtual:api-docs';
import { argTypesOf } from './arg-types';

/** The page of a component that is no widget: its doc comment, some advice, and its props table. */
export const partPage = (name: string, advice: string) => ({
  argTypes: Object.fromEntries(
    Object.entries(argTypesOf(name)).map(([prop, row]) => [prop, { ...row, control: false }]),
  ),
  parameters: {
    docs: { canvas: { sourceState: 'shown' }, description: { component: `${api[name]!.doc}\n\n${advice}` } },
  },
});
