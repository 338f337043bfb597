import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Input, Rows } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';

const inputs = (...paths: string[]) => paths.map((path) => <Input key={path} path={path} />);

describe('a blank field', () => {
  it.each([
    [z.string().min(1, 'Give a name'), 'Give a name'],
    [z.number('Give a number'), 'Give a number'],
    [z.email('Bad address'), 'Bad address'],
    [z.number(), 'Enter a value.'],
    [z.email().optional(), undefined],
    [z.number().optional(), undefined],
    [z.number().default(1), undefined],
  ])("gets its Zod schema's own message, or passes, alone or in a whole-form schema (%#)", async (schema, message) => {
    const alone = mount(<Input path="a" validations={[schema]} />);
    const whole = mount(inputs('g.a'), { validations: z.object({ g: z.object({ a: schema }).default({} as never) }) });
    const flat = mount(inputs('b'), { validations: z.object({ b: schema }) });
    for (const { submit } of [alone, whole, flat]) await submit();
    expect([errorsOf(alone.form).a, whole.form.errors, errorsOf(flat.form).b]).toEqual([message, [], message]);
  });

  it("gets a Valibot schema's own message, inside a group that is all blank", async () => {
    const validations = v.object({ g: v.object({ a: v.pipe(v.string(), v.nonEmpty('Give a name')) }) });
    const { form, submit } = mount(inputs('g.a'), { validations });
    await submit();
    expect(errorsOf(form)).toEqual({ 'g.a': 'Give a name' });
  });
});

describe('a whole-form schema', () => {
  it('keeps the path of an issue at a row, and shows it at the first field of the row', async () => {
    const row = z.object({ from: z.string(), to: z.string() }).refine(({ from, to }) => from < to, 'Out of order');
    const { form, submit } = mount(<Rows path="list">{({ path }) => inputs(`${path}.from`, `${path}.to`)}</Rows>, {
      validations: z.object({ list: z.array(row) }),
      defaultValue: {
        list: [
          { from: '1', to: '2' },
          { from: '2', to: '1' },
        ],
      },
    });
    await submit();
    expect([errorsOf(form), input('list[1].from').title]).toEqual([{ 'list[1]': 'Out of order' }, 'Out of order']);
    await fill('list[1].to', '3');
    expect(form.errors).toEqual([]);
  });

  it("checks a wizard's step against its own part, and says nothing of the others", async () => {
    const validations = z.object({ first: z.object({ mail: z.email('Bad address') }), second: z.string() });
    const { form } = mount(inputs('first.mail', 'second'), { validations });
    const check = async () => (await step(() => form.validateFields(['first']))).areFieldsValid;
    await fill('first.mail', 'nope');
    expect([await check(), errorsOf(form)]).toEqual([false, { 'first.mail': 'Bad address' }]);
    await fill('first.mail', 'a@example.com');
    expect([await check(), form.errors]).toEqual([true, []]);
  });

  it.each([
    [false, { code: ' no ' }],
    [true, { code: 'NO', size: 1 }],
  ])('with submitsParsed: %s, submits %j', async (submitsParsed, data) => {
    const code = z.string().transform(async (text) => text.trim().toUpperCase());
    const validations = z.object({ code, size: z.number().default(1) });
    const { submit, onSubmit } = mount(inputs('code'), { validations, options: { submitsParsed } });
    await fill('code', ' no ');
    expect([(await submit()).data, onSubmit.mock.calls, input('code').value]).toEqual([data, [[data, true]], ' no ']);
  });
});
