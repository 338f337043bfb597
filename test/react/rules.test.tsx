import type { FieldValidateResponse, ValidationFunc } from 'hookfields';
import { minLength, required, sameAs } from 'hookfields/validators';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { Input } from '../support/fields';
import { errorsOf, fill, input, mount, step } from '../support/mount';
import { captureLogs, slowRule } from '../support/spies';

const fails = (message: string) => () => ({ message });

describe('a list of rules', () => {
  it('stops at the first failure, unless that one lets it go on or is a warning', async () => {
    const last = vi.fn();
    const rules = [
      { validator: fails('warned'), isBlocking: false },
      { validator: fails('one'), exitOnFail: false },
      fails('two'),
      last,
    ];
    const { form, submit } = mount(<Input path="a" validations={rules} />);
    await submit();
    expect(form.getFields().a!.getErrorsMessages()).toBe('warned, one, two');
    expect(form.getErrors()).toEqual(['one', 'two']);
    expect(last).not.toHaveBeenCalled();
  });

  it('leaves the form valid with a warning', async () => {
    const { submit } = mount(<Input path="a" validations={[{ validator: fails('Hm'), isBlocking: false }]} />);
    expect((await submit()).isValid).toBe(true);
  });

  it("stores a factory's facts with the error", async () => {
    const bans =
      (word: string): ValidationFunc =>
      ({ value, path }) =>
        String(value).includes(word) ? { code: 'ERR_WORD', word, path, message: 'No.' } : undefined;
    const { form } = mount(<Input path="a" validation={[{ validator: bans('pluto') }]} />);
    await fill('a', 'pluto!');
    expect(form.getFields().a!.errors).toEqual([
      { code: 'ERR_WORD', word: 'pluto', path: 'a', message: 'No.', validationType: 'field', __isBlocking__: true },
    ]);
  });

  it('runs an item rule only when asked, and refuses by one that does not block', async () => {
    const { form, submit } = mount(
      <Input
        path="a"
        validations={[{ validator: minLength(2), type: 'arrayItem', isBlocking: false }]}
        defaultValue="x"
      />,
    );
    await submit();
    const field = () => form.getFields().a!;
    expect(field().errors).toEqual([]);
    await step(() =>
      expect((field().validate({ value: 'y', validationType: 'arrayItem' }) as FieldValidateResponse).isValid).toBe(
        false,
      ),
    );
    expect(field().getErrorsMessages()).toBeNull();
    expect(field().getErrorsMessages({ validationType: 'arrayItem' })).toBe('Use at least 2 characters.');
    await step(() => field().clearErrors('arrayItem'));
    expect(field().errors).toEqual([]);
  });

  it('blocks on a validator that throws or rejects, logs it, and tries again at the next submit', async () => {
    const logs = captureLogs();
    const cause = new Error('offline');
    const flaky = vi.fn().mockRejectedValueOnce(cause).mockResolvedValue(undefined);
    const { form, submit } = mount(<Input path="a" validations={[flaky]} />);
    expect((await submit()).isValid).toBe(false);
    expect(form.getFields().a!.errors).toMatchObject([{ code: 'ERR_VALIDATOR_FAILED', cause }]);
    expect(logs).toEqual([expect.stringContaining('"a" failed. Error: offline')]);
    expect((await submit()).isValid).toBe(true);
  });

  it('takes its default messages from options.messages, and leaves a chosen one alone', async () => {
    const { form, submit } = mount(
      <>
        <Input path="a" defaultValue="x" validations={[minLength(3)]} />
        <Input path="b" validations={[required({ message: 'Own' })]} />
      </>,
      { options: { messages: { ERR_MIN_LENGTH: ({ length }) => `Min ${length}`, ERR_FIELD_MISSING: 'Fehlt' } } },
    );
    await submit();
    expect(errorsOf(form)).toEqual({ a: 'Min 3', b: 'Own' });
  });
});

describe('an asynchronous rule', () => {
  it('is called once for a change, and not again by the submit', async () => {
    const { validator, calls } = slowRule();
    const { form, submit } = mount(<Input path="a" validations={[validator]} />);
    await fill('a', 'x');
    expect(form.getFields().a!.isValidating).toBe(true);
    await step(() => calls[0]!.answer());
    expect((await submit()).isValid).toBe(true);
    expect(calls).toHaveLength(1);
  });

  it('shows only the newest answer, and aborts and cancels the older', async () => {
    const { validator, calls } = slowRule();
    const cancel = vi.fn();
    mount(<Input path="a" validations={[(arg) => Object.assign(validator(arg), { cancel })]} />);
    await fill('a', 'a');
    await fill('a', 'ab');
    await step(() => calls[1]!.answer('about ab'));
    await step(() => calls[0]!.answer('about a'));
    expect(input('a').title).toBe('about ab');
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect(cancel).toHaveBeenCalledOnce();
  });

  it('waits for its debounce while someone types, but not at submit', async () => {
    vi.useFakeTimers();
    const validator = vi.fn(async () => undefined);
    const { submit } = mount(<Input path="a" validations={[{ validator, debounce: 300 }]} />);
    await fill('a', 'x');
    await step(() => vi.advanceTimersByTime(299));
    await fill('a', 'xy');
    await step(() => vi.advanceTimersByTime(299));
    expect(validator).toHaveBeenCalledTimes(0);
    await step(() => vi.advanceTimersByTime(1));
    expect(validator).toHaveBeenCalledTimes(1);
    await fill('a', 'xyz');
    expect((await submit()).isValid).toBe(true);
    expect(validator).toHaveBeenCalledTimes(2);
  });

  it('runs again for a deep change of validationData, and not for an equal copy', async () => {
    const validator = vi.fn<ValidationFunc>(async ({ customData }) => ({ message: JSON.stringify(customData.value) }));
    const fields = (taken: string) => <Input path="a" validations={[validator]} props={{ validationData: [taken] }} />;
    const { redraw, submit } = mount(fields('x'));
    await submit();
    await redraw(fields('x'));
    expect(validator).toHaveBeenCalledTimes(1);
    await redraw(fields('y'));
    expect(input('a').title).toBe('["y"]');
  });

  it('can ask validationDataProvider', async () => {
    const rule: ValidationFunc = async ({ customData }) => ({ message: String(await customData.provider()) });
    await mount(
      <Input path="a" validations={[rule]} props={{ validationDataProvider: async () => 'given' }} />,
    ).submit();
    expect(input('a').title).toBe('given');
  });
});

describe('what a rule reads', () => {
  const differs = (a: unknown, b: unknown) => (a === b ? undefined : { message: 'Differs' });
  it.each<[string, ValidationFunc]>([
    ['sibling', sameAs('password', { message: 'Differs' })],
    ['formData', ({ value, formData }) => differs(value, formData['user.password'])],
    ['getFormData', ({ value, form }) => differs(value, form.getFormData().user.password)],
    [
      'getFields, after a wait',
      async ({ value, form }) => differs(await value, form.getFields()['user.password']!.value),
    ],
  ])('is followed through %s', async (_, rule) => {
    const { form } = mount(
      <>
        <Input path="user.password" />
        <Input path="user.again" validations={[rule]} />
      </>,
    );
    await fill('user.password', 'x');
    expect(form.errors).toEqual([]);
    await fill('user.again', 'x');
    await fill('user.password', 'xy');
    expect(errorsOf(form)).toEqual({ 'user.again': 'Differs' });
    await fill('user.password', 'x');
    expect(form.errors).toEqual([]);
  });

  it('can be added to with fieldsToValidateOnChange', async () => {
    const { form } = mount(
      <>
        <Input path="a" fieldsToValidateOnChange={['b']} validations={[fails('A')]} />
        <Input path="b" validations={[fails('B')]} />
      </>,
    );
    await fill('a', 'x');
    expect(errorsOf(form)).toEqual({ a: 'A', b: 'B' });
  });
});

describe('when a field is validated', () => {
  it('includes deleting back to an empty default, until a reset', async () => {
    const { form } = mount(<Input path="a" validations={[required()]} />);
    await fill('a', 'x');
    await fill('a', '');
    expect(input('a').title).toBe('Enter a value.');
    await step(() => form.reset());
    expect(input('a').title).toBe('');
    expect(form.isValid).toBeUndefined();
  });

  it.each([
    ['blur', [0, 1, 1]],
    ['submit', [0, 0, 1]],
  ] as const)('waits for %s, and from then on follows each change', async (validateOn, counts) => {
    const { form, submit } = mount(<Input path="a" validations={[minLength(2)]} />, { options: { validateOn } });
    const seen = [];
    for (const act of [() => fill('a', 'x'), () => step(form.getFields().a!.onBlur), submit]) {
      await act();
      seen.push(form.errors.length);
    }
    expect(seen).toEqual(counts);
    await fill('a', 'xy');
    expect(form.errors).toEqual([]);
  });

  it('holds a new error back while someone types, until the delay or a blur ends', async () => {
    vi.useFakeTimers();
    const { form } = mount(<Input path="a" validations={[minLength(3)]} />, {
      options: { errorDisplayDelay: undefined },
    });
    await fill('a', 'x');
    await step(() => vi.advanceTimersByTime(499));
    expect([form.isValid, input('a').title]).toEqual([false, '']);
    await step(() => vi.advanceTimersByTime(1));
    await fill('a', 'xy');
    expect(input('a').title).toBe('Use at least 3 characters.');
    await fill('a', 'xyz');
    await step(() => vi.advanceTimersByTime(500));
    await fill('a', 'x');
    await step(form.getFields().a!.onBlur);
    expect(input('a').title).toBe('Use at least 3 characters.');
  });

  it('can be chosen by group with validateFields', async () => {
    const { form } = mount(
      ['one.a', 'one.b', 'two'].map((path) => <Input key={path} path={path} validations={[required()]} />),
    );
    expect(await step(() => form.validateFields(['one']))).toEqual({ areFieldsValid: false, isFormValid: false });
    expect(Object.keys(errorsOf(form))).toEqual(['one.a', 'one.b']);
  });
});

describe.each([
  ['Zod', z.string().min(2, 'Short'), z.object({ list: z.array(z.object({ 'a.b': z.literal('ok', 'Not ok') })) })],
  [
    'Valibot',
    v.pipe(v.string(), v.minLength(2, 'Short')),
    v.object({ list: v.array(v.object({ 'a.b': v.literal('ok', 'Not ok') })) }),
  ],
])('a %s schema', (_, ofField, ofForm) => {
  it('judges a field, and then the whole output, from the first submit on', async () => {
    const path = 'list[0]["a.b"]';
    const { form, submit } = mount(<Input path={path} validations={[ofField]} />, { validations: ofForm });
    await fill(path, 'no');
    expect(form.errors).toEqual([]);
    await submit();
    expect(errorsOf(form)).toEqual({ [path]: 'Not ok' });
    await fill(path, 'o');
    expect(errorsOf(form)).toEqual({ [path]: 'Short' });
    await fill(path, 'ok');
    expect(form.isValid).toBe(true);
  });
});

describe('a whole-form function', () => {
  it('sees the output, and puts a message with no field on the form', async () => {
    const { form, submit } = mount(<Input path="a" defaultValue="1" serializer={Number} />, {
      validations: async ({ data }) => (data.a === 1 ? { a: 'One', nowhere: 'Whole' } : {}),
    });
    expect((await submit()).isValid).toBe(false);
    expect(errorsOf(form)).toEqual({ '': 'Whole', a: 'One' });
    await fill('a', '2');
    expect(form.isValid).toBe(true);
  });
});

describe('errors from outside', () => {
  const fields = ['name', 'email'].map((path) => <Input key={path} path={path} />);

  it("keeps a server's error until its own field changes", async () => {
    const { form } = mount(fields);
    await step(() => form.setErrors({ email: 'Taken' }));
    await fill('name', 'x');
    expect(errorsOf(form)).toEqual({ email: 'Taken' });
    await fill('email', 'x');
    expect(form.errors).toEqual([]);
  });

  it("does not let a server's error block the next submit", async () => {
    const { form, submit } = mount(fields);
    await step(() => form.setErrors({ email: 'Taken', 'no such[': 'Other' }));
    expect(errorsOf(form)).toEqual({ '': 'Other', email: 'Taken' });
    expect((await submit()).isValid).toBe(true);
  });

  it('lets an error set by hand block until the value changes', async () => {
    const { form, submit } = mount(fields);
    await step(() => form.setFieldErrors('name', [{ message: 'No' }]));
    expect((await submit()).isValid).toBe(false);
    await fill('name', 'x');
    expect((await submit()).isValid).toBe(true);
  });
});
