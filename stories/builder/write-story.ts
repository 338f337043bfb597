import { importOf, literal } from '../support/source';
import { fieldsOf, isRows, type Plan } from './plan';
import { fileOf } from './write-component';

const dataOf = (entries: Plan['entries']): object =>
  Object.fromEntries(entries.map((entry) => [entry.name, isRows(entry) ? [dataOf(entry.fields)] : entry.sample]));

/**
 * Writes a story that fills the form in and checks what it saves. Where no sample meets a field's rules, it checks
 * instead that the form refuses the sample.
 */
export function writeStory(plan: Plan): string {
  const component = `${plan.name}Form`;
  const fields = fieldsOf(plan).filter(({ isHidden }) => !isHidden);
  const refused = fields.filter(({ isAccepted }) => !isAccepted);
  const entered = Object.fromEntries(fields.map(({ label, sample }) => [label, sample]));
  const checks = refused.length
    ? [
        ...refused.map(({ label }) => `await expect(getFieldError(${literal(label)}, canvasElement)).toBeDefined();`),
        'await expect(args.onSave).not.toHaveBeenCalled();',
      ]
    : [`await expect(args.onSave).toHaveBeenCalledWith(${literal(dataOf(plan.entries), '    ')});`];
  return `import { EuiProvider } from '@elastic/eui';
import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn } from '@storybook/test';
${importOf(['fillIn', 'submitForm', ...(refused.length ? ['getFieldError'] : [])], 'hookfields/testing')}import { ${component} } from './${fileOf(plan)}';

export default {
  component: ${component},
  args: { onSave: fn() },
  // Leave this out if your preview has an EuiProvider.
  decorators: [(Story) => <EuiProvider><Story /></EuiProvider>],
} satisfies Meta<typeof ${component}>;

export const ${refused.length ? 'Refused' : 'Saved'}: StoryObj<typeof ${component}> = {
  async play({ args, canvasElement }) {
    await fillIn(${literal(entered, '    ')}, canvasElement);
    await submitForm(canvasElement);
${checks.map((check) => `    ${check}\n`).join('')}  },
};
`;
}
