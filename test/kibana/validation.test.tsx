import { screen } from '@testing-library/react';
import {
  fieldValidators,
  getFieldValidityAndErrorMessage,
  useAsyncValidationData,
  type FormHook,
  type ValidationFuncArg,
} from 'hookfields/kibana';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { step } from '../support/mount';
import { mountKibana, Probe, Rows, rules } from './mount';

const needed = rules(fieldValidators.emptyField('Needed'));
const warn = { validator: () => ({ message: 'Unusual' }), isBlocking: false };
const fields = (configs: Record<string, object | undefined>) =>
  Object.entries(configs).map(([path, config]) => <Probe key={path} path={path} config={config} />);

function mountFields(configs: Parameters<typeof fields>[0], config = {}) {
  const mounted = mountKibana(fields(configs), config);
  const field = (path: string) => mounted.form.getFields()[path]!;
  const messages = (path: string) => field(path).errors.map(({ message }) => message);
  const set = (path: string, value: unknown) => step(() => field(path).setValue(value));
  return { ...mounted, field, messages, set };
}

it.each(['validateFields', '__validateFields'] as const)('%s judges only the fields that it names', async (name) => {
  const { form, messages } = mountFields({ a: needed, b: needed });
  const validate = (form as FormHook)[name];
  expect(await step(() => validate(['a']))).toMatchObject({ areFieldsValid: false });
  expect([messages('a'), messages('b')]).toEqual([['Needed'], []]);
});

describe('form.isValid', () => {
  it('is undefined until every field has been validated, whatever errors there are', async () => {
    const { form, field, set } = mountFields({ a: needed, b: needed }, { defaultValue: { a: 'x' } });
    await set('a', '');
    expect([field('a').isValid, form.isValid]).toEqual([false, undefined]);
    await set('b', 'x');
    expect(form.isValid).toBe(false);
  });

  it('follows the fields that come and go', async () => {
    const { form, redraw, submit } = mountFields({ a: undefined, b: needed });
    await submit();
    await redraw(fields({ a: undefined }));
    expect([form.isValid, form.isSubmitted]).toEqual([true, true]);
    await redraw(fields({ a: undefined, c: undefined }));
    expect([form.isValid, form.isSubmitted]).toEqual([undefined, false]);
  });

  it('is false for a new warning, which a submit then lets through', async () => {
    const { form, set, submit, messages } = mountFields({ a: rules(warn) });
    await set('a', 'x');
    expect([form.isValid, form.getErrors()]).toEqual([false, ['Unusual']]);
    expect(await submit()).toEqual({ data: { a: 'x' }, isValid: true });
    expect([messages('a'), form.getErrors()]).toEqual([['Unusual'], []]);
  });

  it('stays as it was while an answer is on its way, and when an error is set by hand', async () => {
    let answer!: () => void;
    const slow = rules(({ value }) => (value ? new Promise<void>((resolve) => (answer = resolve)) : undefined));
    const { form, field, set, submit } = mountFields({ a: slow });
    await submit();
    await set('a', 'x');
    expect([form.isValid, field('a').isValidating, field('a').isChangingValue]).toEqual([true, true, true]);
    await step(answer);
    await step(() => form.setFieldErrors('a', [{ message: 'Taken' }]));
    expect(form.isValid).toBe(true);
    expect([(await submit()).isValid, form.getErrors()]).toEqual([false, ['Taken']]);
  });

  it("is false for a server's error, until its field changes", async () => {
    const { form, set, submit } = mountFields({ a: undefined });
    await submit();
    await step(() => form.setErrors({ a: 'Refused' }));
    expect([form.isValid, form.getErrors()]).toEqual([false, ['Refused']]);
    await set('a', 'x');
    expect([form.isValid, form.getErrors()]).toEqual([true, []]);
  });
});

describe('rules', () => {
  it('end at a warning, which is shown as an error', async () => {
    const { field, set } = mountFields({ a: rules(warn, () => ({ message: 'Second' })) });
    await set('a', 'x');
    expect(field('a').errors).toEqual([{ message: 'Unusual', validationType: 'field', __isBlocking__: false }]);
    expect(getFieldValidityAndErrorMessage(field('a'))).toEqual({ isInvalid: true, errorMessage: 'Unusual' });
  });

  it('that do not block are skipped by a submit, and hide no other from it', async () => {
    const { messages, set, submit } = mountFields({ a: rules(warn), b: rules(warn, () => ({ message: 'Second' })) });
    await set('b', 'x');
    expect((await submit()).isValid).toBe(false);
    expect([messages('a'), messages('b')]).toEqual([[], ['Second']]);
  });

  it('give getErrors one text for each field', async () => {
    const short = { validator: () => ({ message: 'Short' }), exitOnFail: false };
    const { form, submit } = mountFields({ a: rules(short, () => ({ message: 'Dull' })), b: needed });
    await submit();
    expect(form.getErrors()).toEqual(['Short, Dull', 'Needed']);
  });

  it('with no type also judge an item', async () => {
    const noBang = fieldValidators.containsCharsField({ chars: '!', message: 'No' });
    const { field } = mountFields({ a: { defaultValue: [], ...rules(noBang) } });
    const verdict = await step(() => field('a').validate({ value: 'a!', validationType: 'arrayItem' }));
    expect(verdict).toMatchObject({ isValid: false, errors: [{ message: 'No', validationType: 'field' }] });
  });

  it('that read another field wait for their own, or for a submit', async () => {
    const same = rules(({ value, formData }) => (value === formData.a ? undefined : { message: 'Differs' }));
    const { messages, set, submit } = mountFields({ a: undefined, b: same });
    await set('a', 'x');
    await set('b', 'x');
    await set('a', 'y');
    expect(messages('b')).toEqual([]);
    expect([(await submit()).isValid, messages('b')]).toEqual([false, ['Differs']]);
  });

  it('run when a field that lists theirs goes', async () => {
    const { messages, redraw } = mountFields({ a: { fieldsToValidateOnChange: ['a', 'b'] }, b: needed });
    expect(messages('b')).toEqual([]);
    await redraw(fields({ b: needed }));
    expect(messages('b')).toEqual(['Needed']);
  });

  it('see the state and the fields that their change has brought about', async () => {
    const validator = vi.fn((_: ValidationFuncArg) => undefined);
    let reveal!: (isShown: boolean) => void;
    function Fields() {
      const [isShown, setShown] = useState(false);
      reveal = setShown;
      return (
        <>
          {isShown && <Probe path="more.b" defaultValue={1} />}
          <Probe path="a" config={rules(validator)} validationData={isShown} />
        </>
      );
    }
    const { form } = mountKibana(<Fields />);
    await step(() => (form.setFieldValue('a', 'x'), reveal(true)));
    await step(() => reveal(false));
    expect(validator.mock.calls).toMatchObject([[{ path: 'a', value: 'x', customData: { value: true } }]]);
    expect(validator.mock.calls[0]![0].formData).toEqual({ a: 'x', 'more.b': 1 });
  });

  it('answer through a promise if one is marked isAsync, and are not asked twice about one value', async () => {
    const validator = vi.fn(async () => undefined);
    const { field, set, submit } = mountFields({ a: rules(...needed.validations, { validator, isAsync: true }) });
    await step(() => expect(field('a').validate()).resolves.toMatchObject({ isValid: false }));
    await set('a', 'x');
    expect([(await submit()).isValid, validator.mock.calls.length]).toEqual([true, 1]);
  });

  it('wait for the next value of validationData$, and a submit does not ask for another', async () => {
    let send!: (value: string) => void;
    function Field() {
      const [data$, next] = useAsyncValidationData<string>();
      send = next;
      const config = rules(async ({ customData }) => ({ message: `${await customData.provider()}` }));
      return <Probe path="a" config={config} validationData$={data$} />;
    }
    const { form, redraw, submit } = mountKibana(() => <Field />);
    await step(() => form.setFieldValue('a', 'x'));
    await step(() => send('Taken'));
    await redraw();
    expect([(await submit()).isValid, form.getErrors()]).toEqual([false, ['Taken']]);
  });

  it('of a list judge its items, and its warning is its error', async () => {
    const validations = [
      { ...warn, validator: ({ path, value }: ValidationFuncArg) => ({ message: `${path}: ${(value as []).length}` }) },
    ];
    mountKibana(
      <Rows path="a" validations={validations}>
        {() => null}
      </Rows>,
    );
    await step(() => screen.getByText('Add').click());
    expect(screen.getByRole('status')).toHaveTextContent('a__array__: 2');
  });

  it('judge a value that is submitted in the same breath as it is set', async () => {
    const { form } = mountFields({ a: needed }, { defaultValue: { a: 'x' } });
    expect(await step(() => (form.setFieldValue('a', ''), form.submit()))).toEqual({ data: {}, isValid: false });
  });
});
