import { EuiProvider } from '@elastic/eui';
import { act, fireEvent, render, screen } from '@testing-library/react';
import * as main from 'hookfields';
import type { FormConfig, FormHook } from 'hookfields';
import { Fragment, StrictMode, type ReactNode } from 'react';
import { vi } from 'vitest';

type Fields = ReactNode | ((form: FormHook) => ReactNode);

/** Runs a step, and lets React and every promise that can settle do so. */
export async function step<T>(run: () => T | Promise<T>): Promise<T> {
  let result!: T;
  await act(async () => void (result = await run()));
  return result;
}

/** Draws fields in a form, under StrictMode unless renders are being counted. */
export function mount(fields: Fields, config: FormConfig = {}, { isStrict = true, hasEui = false, entry = main } = {}) {
  const onSubmit = vi.fn(config.onSubmit);
  const { Form, useForm } = entry;
  const forms: FormHook[] = [];
  function Owner({ fields, config }: { fields: Fields; config: FormConfig }) {
    const { form } = useForm({ ...config, onSubmit, options: { errorDisplayDelay: 0, ...config.options } });
    forms.push(form);
    return <Form form={form}>{typeof fields === 'function' ? fields(form) : fields}</Form>;
  }
  const Mode = isStrict ? StrictMode : Fragment;
  const Theme = hasEui ? EuiProvider : Fragment;
  const tree = (fields: Fields, config: FormConfig) => (
    <Mode>
      <Theme>
        <Owner fields={fields} config={config} />
      </Theme>
    </Mode>
  );
  const view = render(tree(fields, config));
  const form = forms.at(-1)!;
  return {
    form,
    /** The `form` of each render of the owner. */
    forms,
    onSubmit,
    unmount: view.unmount,
    redraw: (next: Fields = fields, nextConfig = config) => step(() => view.rerender(tree(next, nextConfig))),
    submit: () => step(() => form.submit()),
  };
}

export const mountEui = (fields: Fields, config?: FormConfig) => mount(fields, config, { hasEui: true });

export const input = (name: string) =>
  screen.getByLabelText<HTMLInputElement>(name, { selector: 'input,textarea,select' });

export const fill = (name: string, value: string) => step(() => fireEvent.change(input(name), { target: { value } }));

export const errorsOf = (form: FormHook) => Object.fromEntries(form.errors.map(({ path, message }) => [path, message]));
