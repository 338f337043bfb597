import { fireEvent, render, screen } from '@testing-library/react';
import { Form, FormDataProvider, UseField, useForm, type FormConfig, type FormHook, type FormProps } from 'hookfields';
import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { Input, lists, Rows } from '../support/fields';
import { fill, input, mount, step } from '../support/mount';
import { captureLogs, slowRule } from '../support/spies';

const press = (name: string) => step(() => screen.getByRole('button', { name }).click());

function app(fields: ReactNode, config: FormConfig = {}, props: Partial<FormProps> = {}) {
  const made = { form: undefined as unknown as FormHook, element: <App /> };
  function App() {
    made.form = useForm(config).form;
    return (
      <Form {...props} form={made.form}>
        {fields}
      </Form>
    );
  }
  return made;
}

const natives = (
  <>
    <Input path="text" />
    <UseField path="isOn" type="checkbox" aria-label="isOn" />
    <UseField<string> path="size">
      {({ value, onChange }) => (
        <select aria-label="size" value={value} onChange={onChange}>
          {['s', 'm', 'l'].map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      )}
    </UseField>
    <button type="reset">Reset</button>
  </>
);
const defaultValue = { text: 'old', isOn: false, size: 'm' };
const onScreen = () => ({ text: input('text').value, isOn: input('isOn').checked, size: input('size').value });

describe('a native reset', () => {
  it.each([
    ['a button', () => press('Reset')],
    ['form.reset()', () => step(() => document.querySelector('form')!.reset())],
  ])('by %s takes the data and the screen back to the defaults', async (_, reset) => {
    const { form } = mount(natives, { defaultValue });
    await fill('text', 'new');
    await fill('size', 'l');
    await step(() => input('isOn').click());
    await reset();
    expect([form.getFormData(), onScreen()]).toEqual([defaultValue, defaultValue]);
  });

  it('brings back rows that were removed', async () => {
    const fields = <Rows path="list">{({ path }) => <Input path={path} />}</Rows>;
    const { form } = mount(
      <>
        {fields}
        {natives}
      </>,
      { defaultValue: { ...defaultValue, list: ['a', 'b'] } },
    );
    await step(() => lists.list!.replaceItems(['c']));
    await press('Reset');
    expect([form.getFormData().list, input('list[0]').value]).toEqual([['a', 'b'], 'a']);
  });

  it('can be prevented by onReset', async () => {
    render(app(natives, { defaultValue }, { onReset: (event) => event.preventDefault() }).element);
    await fill('text', 'new');
    await press('Reset');
    expect(input('text').value).toBe('new');
  });

  it('calls off a submit that is being checked, which then reaches nobody', async () => {
    const { validator, calls } = slowRule();
    const { form, onSubmit } = mount(
      <>
        <Input path="a" validations={[validator]} />
        <button>Save</button>
        {natives}
      </>,
    );
    await press('Save');
    await press('Reset');
    await step(() => calls[0]!.answer());
    expect([onSubmit.mock.calls, form.isSubmitting, form.isSubmitted]).toEqual([[], false, false]);
  });
});

describe('the submit event', () => {
  it('names its submitter to onSubmit', async () => {
    const pressed: unknown[] = [];
    const onSubmit: FormProps['onSubmit'] = ({ nativeEvent }) =>
      pressed.push((nativeEvent as SubmitEvent).submitter!.textContent);
    render(
      <>
        {app(<button>Draft</button>, {}, { id: 'f', onSubmit }).element}
        <button form="f">Publish</button>
      </>,
    );
    await press('Draft');
    await press('Publish');
    expect(pressed).toEqual(['Draft', 'Publish']);
  });

  it('does not come from Enter while the submit button is disabled', async () => {
    const fields = (disabled: boolean) => (
      <>
        <Input path="a" />
        <button disabled={disabled}>Save</button>
      </>
    );
    const { onSubmit, redraw } = mount(fields(true));
    await step(() => fireEvent.keyDown(input('a'), { key: 'Enter' }));
    expect(onSubmit).not.toHaveBeenCalled();
    await redraw(fields(false));
    await step(() => fireEvent.keyDown(input('a'), { key: 'Enter' }));
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

describe('a form that a server has drawn', () => {
  /** In a browser, the server renderer warns of the layout effects that a real server never gets. */
  function serve(element: ReactNode) {
    captureLogs();
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(element);
    vi.restoreAllMocks();
    return container;
  }

  it('takes in what was entered before hydration', async () => {
    const made = app(natives, { defaultValue });
    const container = serve(made.element);
    Object.assign(input('text'), { value: 'filled' });
    Object.assign(input('isOn'), { checked: true });
    Object.assign(input('size'), { value: 'l' });
    await step(() => render(made.element, { container, hydrate: true }));
    const entered = { text: 'filled', isOn: true, size: 'l' };
    expect([made.form.getFormData(), onScreen()]).toEqual([entered, entered]);
  });

  it('is unmodified after hydration if nothing was entered', async () => {
    const made = app(natives, { defaultValue });
    await step(() => render(made.element, { container: serve(made.element), hydrate: true }));
    expect(made.form.getChanges()).toEqual([]);
  });

  it('has what showIf and FormDataProvider decide from the starting data', () => {
    const fields = (
      <>
        <Input path="user" showIf={({ formData }) => formData.kind === 'basic'} />
        <Input path="token" showIf={({ formData }) => formData.kind === 'bearer'} />
        <FormDataProvider pathsToWatch="kind">{({ kind }) => <output>{kind}</output>}</FormDataProvider>
        <Input path="kind" />
      </>
    );
    const container = serve(app(fields, { defaultValue: { kind: 'basic' } }).element);
    const labels = [...container.querySelectorAll('input')].map((input) => input.getAttribute('aria-label'));
    expect([labels, container.textContent]).toEqual([['user', 'kind'], 'basic']);
    container.remove();
  });
});
