import { fireEvent, screen } from '@testing-library/react';
import { userEvent } from '@vitest/browser/context';
import { FIELD_TYPES, UseField } from 'hookfields';
import { ErrorSummary, Field, WidgetDefaults } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import api from 'virtual:api-docs';
import { describe, expect, it, vi } from 'vitest';
import { WIDGET_EXAMPLES } from '../../stories/support/widget-examples';
import { controlOf, isInert, widgetOf } from '../../stories/support/widget-lookup';
import { lists, Rows } from '../support/fields';
import { mount, mountEui, step } from '../support/mount';
import { slowRule } from '../support/spies';

const refuses = () => ({ message: 'Refused here' });
const row = () => document.querySelector<HTMLElement>('.euiFormRow')!;
const described = (text: string) => expect.stringContaining(text);

/** EUI draws these at one height, which is the compressed one. */
const ONE_SIZE = ['CheckBoxField', 'MultiSelectField', 'ButtonGroupField', 'MultiButtonGroupField'];

it('has an example for every type of field', () => {
  expect(WIDGET_EXAMPLES).toHaveLength(Object.keys(FIELD_TYPES).length);
});

describe.each(WIDGET_EXAMPLES.map((example, index) => ({ ...example, index })))('$name', (example) => {
  const Widget = widgetOf(example);
  const { path, label, ...props } = example.props;
  const { stored, edited, emptyOutput, isHidden } = example;
  const widget = (extra = {}) => <Widget {...example.props} {...extra} />;
  const withStored = { defaultValue: { [path]: stored } };
  const output = (value: unknown) => (value === undefined ? {} : { [path]: value });
  const showsStored = () => (isHidden ? undefined : example.showsStored());
  /** A test of what is on screen. */
  const seen = (name: string, run: () => Promise<void>) => isHidden || it(name, run);

  it.each([
    ['by itself', widget()],
    ["as UseField's component", <UseField path={path} component={Widget} config={{ label }} componentProps={props} />],
    ['through Field', <Field {...example.props} type={Object.values(FIELD_TYPES)[example.index]} />],
  ])('starts empty, and submits its documented value, %s', async (_, fields) => {
    const { submit } = mountEui(fields);
    expect((await submit()).data).toStrictEqual(output(emptyOutput));
    await example.edit();
    expect((await submit()).data).toStrictEqual(output(edited));
  });

  it('starts from data, and follows reset and setFieldValue', async () => {
    const { form, submit } = mountEui(widget(), withStored);
    await showsStored();
    expect((await submit()).data).toStrictEqual(output(stored));
    await step(() => form.reset({ defaultValue: {} }));
    await example.edit();
    expect(form.getFormData()).toStrictEqual(output(edited));
    await step(() => form.setFieldValue(path, stored));
    await showsStored();
    expect((await submit()).data).toStrictEqual(output(stored));
  });

  it.each([[null], [undefined], [{ odd: [1] }], [[{ odd: 1 }]], [12.5], ['odd'], [true]])(
    'draws %j and leaves it as it is',
    async (value) => {
      const { form } = mountEui(widget(), { defaultValue: { [path]: value } });
      if (!isHidden) {
        const control = await controlOf(example);
        await step(() => control.focus());
        await step(() => control.blur());
      }
      expect(form.getFormData()).toStrictEqual(output(value === undefined ? emptyOutput : value));
      expect(form.getChanges()).toEqual([]);
    },
  );

  it('brings its error to ErrorSummary', async () => {
    await mountEui(
      <>
        <ErrorSummary />
        {widget({ validations: [refuses] })}
      </>,
      withStored,
    ).submit();
    expect(screen.getByRole('alert')).toHaveTextContent(`${label}: Refused here`);
  });

  seen('ties its help and its error to the control, and takes focus from a submit and from ErrorSummary', async () => {
    const { submit } = mountEui(
      <>
        <ErrorSummary />
        {widget({ helpText: 'Some help', validations: [refuses] })}
      </>,
      withStored,
    );
    const control = await controlOf(example);
    expect(control).not.toHaveAttribute('aria-invalid', 'true');
    await submit();
    expect(control).toHaveAttribute('aria-invalid', 'true');
    expect(control).toHaveAccessibleDescription(described('Refused here'));
    expect(control).toHaveAccessibleDescription(described('Some help'));
    await expect.poll(() => row().contains(document.activeElement)).toBe(true);
    await step(() => (document.activeElement as HTMLElement).blur());
    await step(() => fireEvent.click(screen.getByRole('link')));
    expect(row().contains(document.activeElement)).toBe(true);
  });

  seen('shows a pending check, and then a warning that does not block', async () => {
    const { validator, calls } = slowRule();
    const { form, onSubmit } = mountEui(widget({ validations: [{ validator, isBlocking: false }] }), withStored);
    const control = await controlOf(example);
    await step(() => void form.submit());
    expect(control).toHaveAttribute('aria-busy', 'true');
    expect(row().querySelector('.euiLoadingSpinner')).toBeVisible();
    await step(() => calls[0]!.answer('Unusual'));
    expect(control).not.toHaveAttribute('aria-busy', 'true');
    expect(control).not.toHaveAttribute('aria-invalid', 'true');
    expect(control).toHaveAccessibleDescription(described('Unusual'));
    expect(onSubmit).toHaveBeenCalledWith(output(stored), true);
  });

  seen('says that it is required', async () => {
    mountEui(widget({ validations: [required()] }));
    const control = await controlOf(example);
    // These roles allow no `aria-required`.
    if (example.role === 'group' || example.role === 'button')
      expect(control).toHaveAccessibleDescription(described('Required'));
    else expect(control).toHaveAttribute('aria-required', 'true');
  });

  seen('works by keyboard alone, and lets the keyboard leave', async () => {
    // StrictMode makes EUI's portal replace its node, on a busy machine after EUI has tried to focus something in it.
    const { form } = mount(
      <>
        <input aria-label="before" />
        {widget()}
        <input aria-label="after" />
      </>,
      {},
      { hasEui: true, isStrict: false },
    );
    await controlOf(example);
    await userEvent.click(screen.getByLabelText('before'));
    await userEvent.tab();
    expect(row().contains(document.activeElement)).toBe(true);
    const parts = example.keys?.split('|') ?? [];
    for (const [index, keys] of parts.entries()) {
      const before = document.activeElement;
      await userEvent.keyboard(keys);
      if (index < parts.length - 1) await expect.poll(() => document.activeElement).not.toBe(before);
    }
    await expect.poll(form.getFormData).toStrictEqual(output(parts.length ? edited : emptyOutput));
    await vi.waitFor(async () => {
      await userEvent.tab();
      expect(screen.getByLabelText('after')).toHaveFocus();
    }, 5000);
    expect(form.getFields()[path]!.isTouched).toBe(true);
  });

  seen('can be disabled', async () => {
    const { submit } = mountEui(widget({ isDisabled: true }), withStored);
    expect(isInert(await controlOf(example))).toBe(true);
    expect((await submit()).data).toStrictEqual(output(stored));
  });

  seen('can be read-only: focused, at full contrast, and changed by no key or click', async () => {
    const onChange = vi.fn();
    const { form, submit, redraw } = mountEui(
      <WidgetDefaults isReadOnly>
        <input aria-label="before" />
        {widget({ euiFieldProps: { onChange } })}
      </WidgetDefaults>,
      withStored,
    );
    await expect.poll(() => row().querySelector('input,textarea,button,[role=textbox]')).toBeTruthy();
    await userEvent.click(screen.getByLabelText('before'));
    await userEvent.tab();
    expect(row().contains(document.activeElement)).toBe(true);
    expect(document.activeElement).toHaveAccessibleName();
    expect(row().querySelector(':disabled,[aria-disabled=true]')).toBeNull();
    await userEvent.keyboard('1{Backspace}{Backspace}{ArrowDown}{ArrowRight} ');
    for (const part of row().querySelectorAll<HTMLElement>('input,button,[role=option]'))
      await step(() => part.click());
    expect(form.getChanges()).toEqual([]);
    expect(onChange).not.toHaveBeenCalled();
    expect((await submit()).data).toStrictEqual(output(stored));

    await redraw(<WidgetDefaults isReadOnly>{widget({ isReadOnly: false })}</WidgetDefaults>);
    await step(() => form.reset({ defaultValue: {} }));
    await example.edit();
    expect(form.getFormData()).toStrictEqual(output(edited));
  });

  seen('can be compressed, and shows a placeholder if it takes one', async () => {
    const size = () => [
      row().offsetHeight,
      row().querySelector('.cm-line,.euiSwitch__button')?.getBoundingClientRect().height,
    ];
    const { form, redraw } = mountEui(<WidgetDefaults>{widget()}</WidgetDefaults>, withStored);
    await showsStored();
    const usual = size();
    await redraw(<WidgetDefaults compressed>{widget({ placeholder: 'Say here' })}</WidgetDefaults>);
    if (!ONE_SIZE.includes(example.name)) await expect.poll(() => size().some((now, i) => now! < usual[i]!)).toBe(true);

    if (!api[example.name]!.props.some(({ name }) => name === 'placeholder')) return;
    // A list of keys and values has inputs only while it has entries.
    if (example.name !== 'KeyValueField') await step(() => form.reset({ defaultValue: {} }));
    expect(row().querySelector('[placeholder="Say here"]') ?? screen.getByText('Say here')).toBeInTheDocument();
  });

  it('keeps its state when its row moves', async () => {
    const { form } = mountEui(
      <Rows path="rows">{(item) => (item.isNew ? null : widget({ path: `${item.path}.${path}` }))}</Rows>,
      { defaultValue: { rows: [{}] } },
    );
    await example.edit();
    const before = row();
    await step(() => lists.rows!.insertItem(0));
    await step(() => lists.rows!.addItem());
    await step(() => lists.rows!.moveItem(1, 2));
    expect(form.getFormData()).toStrictEqual({ rows: [{}, {}, output(edited)] });
    expect(row()).toBe(before);
  });

  seen('shows markup in a label or a message as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await mountEui(widget({ label: markup, validations: [() => ({ message: `${markup}!` })] }), withStored).submit();
    expect(row()).toHaveTextContent(`${markup}!`);
    expect(document.querySelector('img')).toBeNull();
  });
});
