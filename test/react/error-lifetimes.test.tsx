import type { ValidationFunc } from 'hookfields';
import { minLength, required } from 'hookfields/validators';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { Input, removeRow, Rows } from '../support/fields';
import { errorsOf, fill, mount, step } from '../support/mount';

const refusing =
  (...taken: string[]): ValidationFunc =>
  async ({ value }) =>
    taken.includes(value as string) ? { message: 'Taken' } : undefined;

describe('a remembered answer', () => {
  it('is not used for a rule that closes over a changed prop', async () => {
    const { redraw, submit } = mount(<Input path="a" validations={[refusing()]} />);
    await fill('a', 'report');
    await redraw(<Input path="a" validations={[refusing('report')]} />);
    expect((await submit()).isValid).toBe(false);
  });

  it('is not shared by two rules from one factory', async () => {
    const { submit } = mount(<Input path="a" validations={[refusing('other'), refusing('report')]} />);
    await fill('a', 'report');
    expect((await submit()).isValid).toBe(false);
  });

  it('is asked for again at a submit if it was a refusal, and not if it was a pass', async () => {
    const taken = new Set(['report']);
    const rule = vi.fn(async ({ value }) => (taken.has(value) ? { message: 'Taken' } : undefined));
    const { submit } = mount(<Input path="a" validations={[rule]} />);
    await fill('a', 'report');
    taken.clear();
    expect([(await submit()).isValid, (await submit()).isValid, rule.mock.calls.length]).toEqual([true, true, 2]);
  });

  it('is not used once a value that the rule has read has changed', async () => {
    const rule: ValidationFunc = async ({ formData }) => (formData.b === 'x' ? { message: 'No' } : undefined);
    const { submit } = mount([<Input key="a" path="a" validations={[rule]} />, <Input key="b" path="b" />]);
    await submit();
    await fill('b', 'x');
    expect((await submit()).isValid).toBe(false);
  });
});

describe('an error', () => {
  it('goes with its rule, and follows a rule that is replaced', async () => {
    const { form, redraw } = mount(<Input path="a" validations={[minLength(5)]} />);
    await fill('a', 'abc');
    await redraw(<Input path="a" validations={[minLength(4)]} />);
    expect(errorsOf(form).a).toContain('4');
    await redraw(<Input path="a" validations={[]} />);
    expect([form.errors, form.isValid]).toEqual([[], true]);
  });

  it('comes from either of two fields on one path, and goes with the one that had the rule', async () => {
    const loose = <Input key="loose" path="a" />;
    const { form, submit, redraw } = mount([<Input key="strict" path="a" validations={[required()]} />, loose]);
    expect((await submit()).isValid).toBe(false);
    await redraw([loose]);
    expect([form.errors, form.isValid]).toEqual([[], true]);
  });

  it('of the whole form goes when it is mended, although another field is invalid', async () => {
    const validations = z.looseObject({}).refine(({ from, to }) => from! < to!, { path: ['to'], message: 'Too low' });
    const fields = ['name', 'from', 'to'].map((path) => <Input key={path} path={path} validations={[required()]} />);
    const { form, submit } = mount(fields, { validations, defaultValue: { name: 'n', from: '5', to: '3' } });
    await submit();
    await fill('name', '');
    expect(errorsOf(form)).toEqual({ name: 'Enter a value.', to: 'Too low' });
    await fill('from', '1');
    expect(errorsOf(form)).toEqual({ name: 'Enter a value.' });
  });

  it('of the whole form goes with its rule', async () => {
    const { form, submit, redraw } = mount(<Input path="a" />, { validations: () => ({ a: 'No' }) });
    await submit();
    await redraw(undefined, {});
    expect(form.errors).toEqual([]);
  });

  it("of a server's at a group goes when anything in the group changes, and not before", async () => {
    const { form } = mount(['g.a', 'g.b', 'other'].map((path) => <Input key={path} path={path} />));
    await step(() => form.setErrors({ g: 'No such pair' }));
    await fill('other', 'x');
    expect(errorsOf(form)).toEqual({ g: 'No such pair' });
    await fill('g.b', 'x');
    expect(form.errors).toEqual([]);
  });

  it("of a server's at a row follows the row, and goes with it", async () => {
    const fields = <Rows path="list">{({ path }) => <Input path={`${path}.a`} />}</Rows>;
    const { form } = mount(fields, { defaultValue: { list: [{ a: 1 }, { a: 2 }] } });
    await step(() => form.setErrors({ 'list[1]': 'Unknown' }));
    await step(() => removeRow('list', 0));
    expect(errorsOf(form)).toEqual({ 'list[0]': 'Unknown' });
    await step(() => removeRow('list', 0));
    expect(form.errors).toEqual([]);
  });

  it("of a server's goes with its field", async () => {
    const { form, redraw } = mount([<Input key="a" path="a" />, <Input key="b" path="b" />]);
    await step(() => form.setErrors({ a: 'No' }));
    await redraw([<Input key="b" path="b" />]);
    expect(form.errors).toEqual([]);
  });
});
