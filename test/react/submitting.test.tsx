import { screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { Form, useForm } from 'hookfields';
import { required } from 'hookfields/validators';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { Input } from '../support/fields';
import { fill, input, mount, step } from '../support/mount';
import { captureLogs, deferred, slowRule } from '../support/spies';

const withButton = [<Input key="a" path="a" />, <button key="b">Save</button>];

describe('a submit', () => {
  it('runs once under StrictMode, by Enter, with or without a button', async () => {
    const { onSubmit, redraw } = mount(withButton);
    await userEvent.type(input('a'), 'x{Enter}');
    await redraw([withButton[0]]);
    await userEvent.keyboard('y{Enter}');
    expect(onSubmit.mock.calls).toEqual([
      [{ a: 'x' }, true],
      [{ a: 'xy' }, true],
    ]);
  });

  it('runs once for a double click', async () => {
    const { onSubmit } = mount(withButton);
    await userEvent.dblClick(screen.getByRole('button'));
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it('shares its result with a second call, and is followed by another after an edit', async () => {
    const save = deferred();
    const { form, onSubmit } = mount(withButton, { onSubmit: () => save.promise });
    const results = await step(() => [form.submit(), form.submit()]);
    await fill('a', 'edited');
    results.push(form.submit(), form.submit());
    expect([form.isSubmitting, onSubmit.mock.calls.length]).toEqual([true, 1]);
    await step(save.resolve);
    expect((await Promise.all(results)).map(({ data }) => data.a)).toEqual([undefined, undefined, 'edited', 'edited']);
    expect([form.isSubmitting, onSubmit.mock.calls.length]).toEqual([false, 2]);
  });

  it('hands over only values that were validated', async () => {
    const { validator, calls } = slowRule();
    const { form, onSubmit } = mount(<Input path="a" validations={[validator]} defaultValue="good" />);
    await step(() => void form.submit());
    await fill('a', 'bad');
    await step(() => calls[0]!.answer());
    expect(onSubmit).not.toHaveBeenCalled();
    await step(() => calls[1]!.answer('No'));
    expect(onSubmit.mock.calls).toEqual([[{}, false]]);
  });

  it('ends when onSubmit throws, keeps the values, and can be tried again', async () => {
    const logs = captureLogs();
    const error = new Error('503');
    const { form, onSubmit, submit } = mount(withButton);
    onSubmit.mockRejectedValueOnce(error).mockRejectedValueOnce(error);
    await userEvent.type(input('a'), 'x{Enter}');
    expect([form.isSubmitting, form.submitError, logs.length]).toEqual([false, error, 1]);
    await expect(form.submit()).rejects.toBe(error);
    expect(await submit()).toEqual({ data: { a: 'x' }, isValid: true });
    expect(form.submitError).toBeUndefined();
  });

  it('focuses the first invalid field in document order, unless told not to', async () => {
    const field = (path: string) => <Input key={path} path={path} label={path} validations={[required()]} />;
    const { form, redraw, submit } = mount([field('late')], { options: { focusOnError: false } });
    await submit();
    expect(document.body).toHaveFocus();
    await redraw([field('early'), field('late')], {});
    await submit();
    expect(input('early')).toHaveFocus();
    expect(form.errors).toEqual(['early', 'late'].map((path) => ({ path, label: path, message: 'Enter a value.' })));
  });
});

describe.each(['directly', 'through a portal'])('a form inside another, %s', (how) => {
  it('submits only itself, by Enter and by its button', async () => {
    const onInner = vi.fn();
    function Inner() {
      const { form } = useForm({ onSubmit: onInner });
      const inner = (
        <Form form={form}>
          <Input path="inner" />
          <button type="submit">Inner</button>
        </Form>
      );
      return how === 'directly' ? inner : createPortal(inner, document.body);
    }
    const { onSubmit } = mount([<Inner key="inner" />, ...withButton]);
    expect(document.querySelector('form form')).toBeNull();
    await userEvent.type(input('inner'), 'x{Enter}');
    await userEvent.click(screen.getByText('Inner'));
    expect([onInner.mock.calls.length, onSubmit.mock.calls.length]).toEqual([2, 0]);
    await userEvent.type(input('a'), '{Enter}');
    expect([onInner.mock.calls.length, onSubmit.mock.calls.length]).toEqual([2, 1]);
  });
});
