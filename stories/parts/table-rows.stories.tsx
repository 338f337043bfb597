import { expect, userEvent } from '@storybook/test';
import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { eventually, hasFocus, press, sees } from '../support/person';
import { HostTable } from './examples/table';
import source from './examples/table?raw';

const page = partPage(
  'TableRows',
  `Use \`ArrayRows\` where rows differ in their fields.

A paste that has tabs or several lines fills cells down and across from the one with the focus. A first line that
repeats the headings is skipped. Numbers and dates are read in the locale, options by label or value, switches from
true, false, yes, no, on, off, 1 and 0, and lists at commas. Text that gives no value stays in its cell with an error. A
paste takes at most 10,000 rows, and the table says when some did not fit.

A widget of your own checks its cell only once that has been drawn, so give its column \`validations\` or a \`type\`.`,
);

export default {
  ...page,
  title: 'Form parts/TableRows',
  tags: ['autodocs'],
  parameters: { ...page.parameters, exports: ['TableColumn'], keywords: ['grid', 'spreadsheet', 'paste', 'long list'] },
};

/** One of these 500 rows has a port that is too high. Press Save to go there. */
export const FiveHundredRows = example(HostTable, source, async (onSave) => {
  await press('Save');
  await hasFocus('Host 312, Port');
  await userEvent.paste('9201\tWarm\n9202\tCold\n');
  await sees('Rows pasted: 2.');
  await press('Save');
  await eventually(() => expect(onSave).toHaveBeenCalledOnce());
  const { hosts } = onSave.mock.calls[0]![0];
  await expect(hosts).toHaveLength(500);
  await expect(hosts.slice(311, 313)).toEqual([
    { name: 'es-312', port: 9201, tier: 'warm' },
    { name: 'es-313', port: 9202, tier: 'cold' },
  ]);
});
