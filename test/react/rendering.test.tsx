import { screen } from '@testing-library/react';
import { cdp, userEvent } from '@vitest/browser/context';
import { Form, FormDataProvider, UseField, useForm, useFormContext, useFormData, useFormIsModified } from 'hookfields';
import { required, toUpperCase } from 'hookfields/validators';
import { lazy, Suspense, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { Input, lists, removeRow, Rows } from '../support/fields';
import { fill, input, mount, step } from '../support/mount';
import { captureLogs, deferred } from '../support/spies';

const counted = (fields: Parameters<typeof mount>[0], config = {}) => mount(fields, config, { isStrict: false });

describe('renders', () => {
  it('are one a field to mount, one for a keystroke among 100 fields, and none for a valid submit', async () => {
    const draw = vi.fn(() => null);
    const { form, forms, submit } = counted(
      Array.from({ length: 100 }, (_, i) => (
        <UseField key={i} path={`f${i}`} config={{ defaultValue: 'x', validations: [required()] }}>
          {draw}
        </UseField>
      )),
    );
    expect(draw).toHaveBeenCalledTimes(100);
    await step(() => form.getFields().f50!.setValue('y'));
    await step(() => form.setFieldValue('f50', 'y'));
    await submit();
    expect([draw.mock.calls.length, forms.length]).toEqual([101, 1]);
  });

  it('reach the owner and the context only for status that was read, and give form a new identity then', async () => {
    const Status = () => <output>{String(useFormContext().isValid)}</output>;
    const { form, forms } = counted([<Input key="a" path="a" validations={[required()]} />, <Status key="s" />]);
    await fill('a', 'x');
    await fill('a', 'xy');
    await fill('a', '');
    expect(screen.getByRole('status')).toHaveTextContent('false');
    expect(new Set(forms).size).toBe(3);
    expect(forms.at(-1)!.submit).toBe(form.submit);
    expect(form.isValid).toBe(false);
  });

  it('reach a watcher only for what it watches', async () => {
    const seen: unknown[] = [];
    const onChange = vi.fn();
    const Watcher = () => void seen.push(useFormData({ watch: 'group', onChange })[0]);
    const flags: boolean[] = [];
    const Modified = () => void flags.push(useFormIsModified());
    counted(
      <>
        <Watcher />
        <Modified />
        <Input path="group.a" />
        <Input path="other" />
      </>,
    );
    await fill('other', 'x');
    await fill('other', 'xy');
    await fill('group.a', 'y');
    const ready = [
      { group: { a: '' }, other: '' },
      { group: { a: 'y' }, other: 'xy' },
    ];
    expect(seen).toEqual([{}, ...ready]);
    expect(onChange.mock.calls.flat()).toEqual(ready);
    expect(flags).toEqual([false, true]);
  });

  it('give a watcher of a very wide form snapshots that behave as plain objects', async () => {
    const values = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`f${i}`, 'old']));
    const seen: object[] = [];
    const Watcher = () => void useFormData({ onChange: (data) => seen.push(data) });
    const { form } = counted(
      [<Watcher key="" />, ...Object.keys(values).map((path) => <Input key={path} path={path} />)],
      { defaultValue: values },
    );
    const expected = [values];
    for (let i = 0; i < 40; i++) {
      await step(() => form.setFieldValue(`f${i}`, 'new'));
      expected.push({ ...expected.at(-1), [`f${i}`]: 'new' });
    }
    expect(seen[2]).toHaveProperty('f1', 'new');
    expect(JSON.stringify(seen.map(Object.freeze))).toBe(JSON.stringify(expected));
  });

  it('follow a watched path when rows move under it', async () => {
    mount(
      <>
        <Rows path="rows">{({ path }) => <Input path={path} />}</Rows>
        <FormDataProvider pathsToWatch="rows[0]">{({ rows }) => <output>{rows[0]}</output>}</FormDataProvider>
      </>,
      { defaultValue: { rows: ['a', 'b'] } },
    );
    await step(() => removeRow('rows', 0));
    await fill('rows[0]', 'c');
    await step(() => lists.rows!.addItem());
    expect(screen.getByRole('status')).toHaveTextContent('c');
  });

  it('tell a subscriber at once, and once for each batch', async () => {
    const { form, redraw } = counted(null);
    const handler = vi.fn();
    const { unsubscribe } = form.subscribe(({ data }) => handler(data.internal));
    await redraw(['a', 'b'].map((path) => <Input key={path} path={path} />));
    await step(() => form.updateFieldValues({ a: 1, b: 2 }));
    unsubscribe();
    await fill('a', '3');
    expect(handler.mock.calls.flat()).toEqual([{}, { a: '', b: '' }, { a: 1, b: 2 }]);
  });
});

describe('React', () => {
  it('keeps the text while a sibling suspends', async () => {
    const loading = deferred<{ default: () => ReactNode }>();
    const Slow = lazy(() => loading.promise);
    const fields = (isSlow: boolean) => (
      <Suspense>
        <Input path="a" />
        {isSlow && <Slow />}
      </Suspense>
    );
    const { form, redraw } = mount(fields(false));
    await fill('a', 'typed');
    await redraw(fields(true));
    expect(form.getFormData()).toEqual({ a: 'typed' });
    await step(() => loading.resolve({ default: () => null }));
    expect(input('a')).toHaveValue('typed');
  });

  it('hydrates what a server drew', async () => {
    let read = () => ({});
    function App() {
      const { form } = useForm({ defaultValue: { rows: ['a', 'b'] } });
      read = form.getFormData;
      return (
        <Form form={form}>
          <Rows path="rows">{({ path }) => <Input path={path} />}</Rows>
        </Form>
      );
    }
    const logs = captureLogs();
    const container = Object.assign(document.createElement('div'), { innerHTML: renderToString(<App />) });
    expect(container.innerHTML).toContain('value="b"');
    // React's server renderer, run in a browser, remarks on layout effects that a real server never meets.
    logs.length = 0;
    const root = await step(() => hydrateRoot(container, <App />));
    expect([read(), logs]).toEqual([{ rows: ['a', 'b'] }, []]);
    await step(() => root.unmount());
  });
});

describe('a formatter', () => {
  const upper = <Input path="a" formatters={[toUpperCase]} />;

  it('leaves the caret where it was', async () => {
    mount(upper, { defaultValue: { a: 'AD' } });
    await userEvent.type(input('a'), '{End}{ArrowLeft}bc');
    expect([input('a').value, input('a').selectionStart]).toEqual(['ABCD', 3]);
  });

  it('waits for a composition, whose Enter submits nothing', async () => {
    const { onSubmit } = mount(upper);
    await userEvent.click(input('a'));
    const browser = cdp() as { send(method: string, params: object): Promise<unknown> };
    const compose = (text: string) =>
      browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await compose('k');
    expect(input('a')).toHaveValue('k');
    await compose('かn');
    await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await browser.send('Input.insertText', { text: 'かn' });
    expect(input('a')).toHaveValue('かN');
    expect(onSubmit).not.toHaveBeenCalled();
  });
});
