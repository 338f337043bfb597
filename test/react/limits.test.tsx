import { joinPath } from 'hookfields';
import { required, uniqueInRows } from 'hookfields/validators';
import { describe, expect, it } from 'vitest';
import { Input, lists, removeRow, Rows } from '../support/fields';
import { fill, mount, step } from '../support/mount';

/** Counts the objects and entries that can be reached from the form, without entering the page or React. */
function sizeOf(root: object) {
  const seen = new Set<unknown>([root]);
  let entries = 0;
  for (const item of seen) {
    const parts = item instanceof Map || item instanceof Set ? [...item.values()] : Object.values(item as object);
    for (const key of Object.getOwnPropertySymbols(item)) parts.push((item as never)[key]);
    entries += parts.length;
    for (const part of parts) {
      if (typeof part === 'object' && part && !(part instanceof Node) && !('$$typeof' in part)) seen.add(part);
    }
  }
  return seen.size + entries;
}

describe('limits', () => {
  it('allow a path of 256 steps, and refuse one more', () => {
    const { form } = mount(<Input path={joinPath(...Array(256).fill('a'))} defaultValue="x" />);
    expect(JSON.stringify(form.getFormData())).toBe(`${'{"a":'.repeat(256)}"x"${'}'.repeat(256)}`);
    expect(() => form.setFieldValue(`${'a.'.repeat(1e6)}a`, 1)).toThrow(/^Invalid path "a\.a.*more than 256 steps/);
  });

  it('refuse an index that would make a huge sparse array', () => {
    expect(() => mount(null).form.setFieldValue('a[100000]', 1)).toThrow(/"a\[100000\]".*over 100000 slots/);
  });

  it('refuse cyclic data by the path of the cycle', () => {
    const cyclic = { a: [{}] };
    Object.assign(cyclic.a[0]!, { back: cyclic });
    const { form } = mount(<Input path="x" />);
    expect(() => form.setDefaults(cyclic)).toThrow('The data is cyclic: "a[0].back" contains itself.');
    expect(() => form.setFieldValue('x', cyclic)).toThrow('"x.a[0].back" contains itself');
  });

  it('hold no more after 1,000 rounds of adding and removing a row', async () => {
    const { form, submit } = mount(
      <Rows path="rows">
        {({ path }) => <Input path={`${path}.name`} validations={[required(), uniqueInRows()]} />}
      </Rows>,
      { defaultValue: { rows: [{ name: 'a' }] } },
    );
    const round = async () => {
      await step(() => lists.rows!.addItem());
      await fill('rows[1].name', 'a');
      await step(() => removeRow('rows', 1));
    };
    await submit();
    // Measuring reads the status, which the form tracks from then on.
    sizeOf(form);
    await round();
    const before = sizeOf(form);
    for (let i = 0; i < 1000; i++) await round();
    expect(before).toBeGreaterThan(100);
    expect(sizeOf(form)).toBeLessThanOrEqual(before);
  });
});
