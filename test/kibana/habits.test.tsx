import { render, screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import {
  fieldValidators,
  Form,
  TextField,
  useBehaviorSubject,
  UseField,
  useFormContext,
  useFormData,
  type FormHook,
} from 'hookfields/kibana';
import { useEffect, useLayoutEffect, useMemo } from 'react';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { errorsOf, fill, input, step } from '../support/mount';
import { mountKibana } from './mount';

const needed = { validations: [{ validator: fieldValidators.emptyField('Needed') }] };
const Text = ({
  path,
  label = path,
  config = {},
  ...props
}: {
  path: string;
  label?: string;
  config?: object;
  defaultValue?: string;
}) => <UseField path={path} component={TextField} config={{ label, ...config }} {...props} />;

describe('habits of Kibana forms', () => {
  it('destructure form and field', async () => {
    const { form } = mountKibana(
      <UseField<string> path="a" config={needed}>
        {({ value, setValue, getErrorsMessages }) => (
          <input
            aria-label="a"
            value={value}
            title={getErrorsMessages() ?? ''}
            onChange={(event) => setValue(event.target.value)}
          />
        )}
      </UseField>,
    );
    const { submit, getFormData, reset } = { ...form };
    await step(() => submit());
    expect(input('a').title).toBe('Needed');
    await fill('a', 'x');
    expect(getFormData()).toEqual({ a: 'x' });
    await step(() => reset());
    expect(input('a')).toHaveValue('');
  });

  it.each([
    ['validate', (form: FormHook) => form.validate()],
    ['validateFields', (form: FormHook) => form.validateFields(['a'])],
    ['setFieldErrors', (form: FormHook) => form.setFieldErrors('b', [{ message: 'B' }])],
    ['updateFieldValues', (form: FormHook) => form.updateFieldValues({ b: ['same'] })],
  ])('call %s in an effect that depends on form, and read its status', async (_, run) => {
    let runs = 0;
    function Effects() {
      const form = useFormContext();
      useEffect(() => void (++runs < 50 && run(form)), [form]);
      return <output>{`${form.isValid} ${form.getErrors()}`}</output>;
    }
    const slow = {
      validations: [{ validator: async ({ value }: { value: unknown }) => (value ? { message: 'A' } : undefined) }],
    };
    mountKibana(
      <>
        <Text path="a" config={slow} />
        <Text path="b" />
        <Effects />
      </>,
    );
    await step(() => {});
    await fill('a', 'x');
    expect(screen.getByRole('status')).toHaveTextContent(/^(false|undefined) .*A/);
    expect(runs).toBeLessThan(10);
  });

  it('keep an old form in a ref, whose methods still work', async () => {
    const { form: old, forms } = mountKibana((form) => (
      <>
        <Text path="a" config={needed} />
        {String(form.isSubmitted)}
      </>
    ));
    await step(() => old.submit());
    await fill('a', 'x');
    expect(forms.at(-1)).not.toBe(old);
    expect([old.isSubmitted, old.isValid, old.getFields().a!.value]).toEqual([true, true, 'x']);
    for (const [key, method] of Object.entries(old))
      if (typeof method === 'function' && key !== 'getErrors') expect(forms.at(-1)).toHaveProperty(key, method);
  });

  it('list getErrors as a dependency, to hear of new errors', async () => {
    function Summary() {
      const { getErrors } = useFormContext();
      return <output>{useMemo(() => getErrors().join(), [getErrors])}</output>;
    }
    const { submit } = mountKibana(
      <>
        <Text path="a" config={needed} />
        <Summary />
      </>,
    );
    await submit();
    expect(screen.getByRole('status').textContent).toBe('Needed');
    await fill('a', 'x');
    expect(screen.getByRole('status').textContent).toBe('');
  });

  it.each([
    [useEffect, { b: 'set' }],
    [useLayoutEffect, {}],
  ])(
    'set values in a mount effect, where setFieldValue reaches only the fields that have mounted',
    async (useMount, reached) => {
      function Sets({ path }: { path: string }) {
        const { setFieldValue, updateFieldValues } = useFormContext();
        useMount(() => (setFieldValue(path, 'set'), updateFieldValues({ [`${path}2`]: 'updated' })), []);
        return null;
      }
      const { form } = mountKibana(
        <>
          <Sets path="a" />
          {['a', 'a2', 'b', 'b2'].map((path) => (
            <Text key={path} path={path} />
          ))}
          <Sets path="b" />
        </>,
      );
      await step(() => {});
      expect(form.getFormData()).toEqual({ a2: 'updated', b2: 'updated', ...reached });
      expect(input('a2')).toHaveValue('updated');
    },
  );

  it('pass a new config and defaultValue on every render, while watching the form', async () => {
    let renders = 0;
    function Fields() {
      renders++;
      useFormData();
      return (
        <UseField
          path="a"
          aria-label="a"
          defaultValue={['x']}
          config={{ validations: [{ validator: async () => undefined }] }}
        />
      );
    }
    const { redraw, submit } = mountKibana(() => <Fields />, { defaultValue: { at: new Date() } });
    await fill('a', 'typed');
    await redraw(undefined, { defaultValue: { at: new Date(0) } });
    expect(await submit()).toEqual({ data: { a: 'typed' }, isValid: true });
    expect(renders).toBeLessThan(20);
  });

  it("change a field's path, and its value and error go along", async () => {
    const list = (...keys: string[]) =>
      keys.map((key, i) => <Text key={key} label={key} path={`list.${i}`} config={needed} />);
    const { form, redraw } = mountKibana(list('a', 'b', 'c'), { defaultValue: { list: ['1', '2', '3'] } });
    await fill('c', '');
    await redraw(list('c', 'b'));
    expect([form.getFormData(), errorsOf(form)]).toEqual([{ list: [undefined, '2'] }, { 'list[0]': 'Needed' }]);
    await redraw(list('b', 'c'));
    expect(form.getFormData()).toEqual({ list: ['2'] });
  });

  it('mount two fields on one path', async () => {
    const [one, two] = ['one', 'two'].map((label) => <Text key={label} path="a" label={label} />);
    const { form, redraw } = mountKibana([one, two]);
    await fill('one', 'x');
    expect(input('two')).toHaveValue('x');
    await redraw([two]);
    await fill('two', 'xy');
    expect(form.getFormData()).toEqual({ a: 'xy' });
  });

  it("nest a field under another field's path", async () => {
    const { form } = mountKibana(<UseField path="user">{() => <Text path="user.name" />}</UseField>, {
      defaultValue: { user: { id: 1, name: 'a' } },
    });
    await fill('user.name', 'b');
    expect(form.getFormData()).toEqual({ user: { id: 1, name: 'b' } });
    await fill('user.name', '');
    expect(form.getFormData()).toEqual({ user: { id: 1 } });
  });

  it('test with fake timers, which a submit does not need advanced', async () => {
    vi.useFakeTimers();
    const config = { validations: [{ validator: async () => ({ message: 'No' }), debounce: 300 }] };
    const { submit } = mountKibana(<Text path="a" config={config} />, { options: { valueChangeDebounceTime: 500 } });
    await fill('a', 'x');
    expect((await submit()).isValid).toBe(false);
    expect(input('a')).toHaveAccessibleDescription('No');
  });

  it('test with a mock for the form, whose methods the components inside then call', async () => {
    const mock = { submit: vi.fn() };
    const Save = () => <button onClick={useFormContext().submit}>Save</button>;
    render(
      <Form form={mock as unknown as FormHook}>
        <UseField path="a" defaultValue="x" />
        <Save />
      </Form>,
    );
    await step(() => screen.getByText('Save').click());
    expect(screen.getByRole('textbox')).toHaveValue('x');
    expect(mock.submit).toHaveBeenCalledOnce();
  });

  it('give a rule outside data through useBehaviorSubject', async () => {
    function Field() {
      const [names, next] = useBehaviorSubject<string[]>([]);
      useEffect(() => next(['taken']), [next]);
      const validator = async ({ customData }: { customData: { provider(): Promise<unknown> } }) => ({
        message: `${await customData.provider()}`,
      });
      return (
        <UseField
          path="a"
          config={{ validations: [{ validator }] }}
          validationDataProvider={() => firstValueFrom(names)}
        />
      );
    }
    const { form, submit } = mountKibana(<Field />);
    await submit();
    expect(form.getErrors()).toEqual(['taken']);
  });
});

describe('what differs from the main entry', () => {
  it('draws a div, which Enter does not submit, and moves no focus', async () => {
    const { onSubmit, submit } = mountKibana(<Text path="a" config={needed} />);
    await submit();
    expect(document.body).toHaveFocus();
    await userEvent.type(input('a'), '{Enter}');
    expect([onSubmit.mock.calls.length, document.querySelector('.euiForm')!.tagName]).toEqual([1, 'DIV']);
  });

  it('clears isSubmitted when a field mounts', async () => {
    const { form, redraw, submit } = mountKibana(null);
    await submit();
    await redraw(<Text path="a" />);
    expect(form.isSubmitted).toBe(false);
  });

  it('reads defaultValue once, and takes a null in it for a value at first, and for none at a reset', async () => {
    const fields = (...paths: string[]) =>
      paths.map((path) => <Text key={path} path={path} config={{ defaultValue: 'config' }} />);
    const { form, redraw } = mountKibana(fields('a'), { defaultValue: { a: '1', c: null } });
    await redraw(fields('a', 'b', 'c'), { defaultValue: { a: '2', b: '2' } });
    expect(form.getFormData()).toEqual({ a: '1', b: 'config', c: null });
    await step(() => form.reset());
    expect(form.getFormData()).toEqual({ a: '1', b: 'config', c: 'config' });
  });

  it('validates only the listed fields on a change, and an async type only when named', async () => {
    const config = { fieldsToValidateOnChange: ['b'], validations: [{ validator: () => ({ message: 'A' }) }] };
    const later = {
      validations: [...needed.validations, { type: 'async', validator: async () => ({ message: 'Later' }) }],
    };
    const { form } = mountKibana(
      <>
        <Text path="a" config={config} />
        <Text path="b" config={later} />
      </>,
    );
    await fill('a', 'x');
    expect(errorsOf(form)).toEqual({ b: 'Needed' });
    await fill('b', 'x');
    expect(form.errors).toEqual([]);
    expect(await step(() => form.getFields().b!.validate({ validationType: 'async' }))).toMatchObject({
      errors: [{ message: 'Later' }],
    });
  });
});
