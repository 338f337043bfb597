import { EuiAccordion } from '@elastic/eui';
import { screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Revealable, useFieldValue, UseField } from 'hookfields';
import {
  ArrayRows,
  ErrorSummary,
  FormSteps,
  FormTabs,
  HiddenField,
  RadioGroupField,
  SchemaFields,
  SubmitButton,
  TextField,
  ToggleField,
} from 'hookfields/eui';
import { accepted, required } from 'hookfields/validators';
import { useState, type ReactNode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { fill, input, mountEui, step } from '../support/mount';
import { slowRule } from '../support/spies';

const needed = (label: string) => <TextField path={label.toLowerCase()} label={label} validations={[required()]} />;
const panels = (contents: Record<string, ReactNode>) =>
  Object.entries(contents).map(([name, content]) => ({ id: name, name, content }));
const click = (role: string, name: string | RegExp) => userEvent.click(screen.getByRole(role, { name }));
const summary = () =>
  within(screen.getByRole('alert'))
    .getAllByRole('listitem')
    .map((item) => item.textContent);
const hasFocus = (label: string) => waitFor(() => expect(input(label)).toHaveFocus());

describe('FormTabs', () => {
  it('validates and submits a tab that was never opened, without the conditional field that has left it', async () => {
    const Proxy = () => useFieldValue('mode') === 'proxy' && needed('Proxy');
    const tabs = panels({
      One: needed('Mode'),
      Two: (
        <>
          {needed('Host')}
          <Proxy />
        </>
      ),
    });
    const { submit } = mountEui(<FormTabs tabs={tabs} />, { defaultValue: { mode: 'proxy', host: 'es-1' } });
    expect(input('Host')).not.toBeVisible();
    await fill('Mode', 'direct');
    expect((await submit()).data).toEqual({ mode: 'direct', host: 'es-1' });
    await fill('Mode', 'proxy');
    expect((await submit()).isValid).toBe(false);
    expect(input('Proxy')).toHaveFocus();
  });

  it('counts the errors of each tab, whatever draws or declares their fields', async () => {
    const rules = { validations: [required()] };
    const tabs = panels({
      One: <SchemaFields schema={{ a: { label: 'A', ...rules } }} />,
      Two: (
        <>
          <SchemaFields schema={{ b: { label: 'B', ...rules } }} />
          <HiddenField path="c" {...rules} />
          <UseField path="d" config={rules} children={() => null} />
        </>
      ),
    });
    const { submit } = mountEui(<FormTabs tabs={tabs} />);
    await submit();
    screen.getByRole('tab', { name: 'One 1 error' });
    screen.getByRole('tab', { name: 'Two 3 errors' });
    await fill('A', 'x');
    screen.getByRole('tab', { name: 'One' });
  });

  it('moves by the arrow keys, and tells an owner who keeps the selection', async () => {
    const onSelect = vi.fn();
    mountEui(<FormTabs tabs={panels({ One: null, Two: null, Three: null })} selectedId="Three" onSelect={onSelect} />);
    await userEvent.tab();
    await userEvent.keyboard('{ArrowRight}');
    expect(onSelect.mock.calls).toEqual([['One']]);
    screen.getByRole('tab', { name: 'Three', selected: true });
  });
});

describe('FormSteps', () => {
  const wizard = (first = needed('Name')) => (
    <FormSteps
      steps={panels({ One: first, Two: needed('Host'), Three: needed('Port') })}
      finish={<SubmitButton>Save</SubmitButton>}
    />
  );

  it('checks a step before the next, and every step that a jump would pass', async () => {
    const { form, onSubmit } = mountEui(wizard());
    await click('button', 'Next');
    await hasFocus('Name');
    expect(form.errors.map(({ path }) => path)).toEqual(['name']);
    await fill('Name', 'x');
    await click('button', /Three/);
    await hasFocus('Host');
    await userEvent.keyboard('es-1{Enter}');
    await waitFor(() => expect(screen.getByRole('group', { name: 'Three' })).toHaveFocus());
    expect(onSubmit).not.toHaveBeenCalled();
    await userEvent.type(input('Port'), '80{Enter}');
    expect(onSubmit).toHaveBeenCalledWith({ name: 'x', host: 'es-1', port: '80' }, true);
  });

  it("waits for a slow rule, and includes what the form's own rules find in the step", async () => {
    const { validator, calls } = slowRule();
    const { form } = mountEui(wizard(<TextField path="name" label="Name" validations={[validator]} />), {
      validations: () => ({ name: 'Taken.', port: 'Closed.' }),
    });
    await click('button', 'Next');
    await step(() => calls[0]!.answer());
    await hasFocus('Name');
    expect(form.getErrors()).toEqual(['Taken.']);
  });
});

describe('going to an error', () => {
  function Fold({ children, unmounts }: { children: ReactNode; unmounts?: boolean }) {
    const [isOpen, setIsOpen] = useState(!!unmounts);
    return (
      <Revealable onReveal={() => setIsOpen(true)}>
        {(errorCount) => (
          <EuiAccordion
            id="fold"
            buttonContent={`More (${errorCount})`}
            forceState={isOpen ? 'open' : 'closed'}
            onToggle={setIsOpen}
          >
            {(isOpen || !unmounts) && children}
          </EuiAccordion>
        )}
      </Revealable>
    );
  }

  it('opens a tab, and an accordion and a <details> inside it', async () => {
    const inner = (
      <Fold>
        <details>{needed('Host')}</details>
      </Fold>
    );
    const { submit } = mountEui(
      <>
        <ErrorSummary />
        <FormTabs tabs={panels({ One: needed('Name'), Two: inner })} />
      </>,
    );
    await submit();
    expect(input('Name')).toHaveFocus();
    await click('link', 'Host: Enter a value.');
    await hasFocus('Host');
    screen.getByRole('button', { name: 'More (1)', expanded: true });
  });

  it('opens a container that has unmounted a kept field', async () => {
    const { submit } = mountEui(<Fold unmounts>{needed('Host')}</Fold>, { options: { keepUnmounted: true } });
    await click('button', /More/);
    await submit();
    await hasFocus('Host');
  });

  it('passes over a field that cannot take the focus', async () => {
    const hidden = <HiddenField path="token" validations={[required()]} />;
    const { submit } = mountEui(<FormTabs tabs={panels({ One: null, Two: hidden, Three: needed('Host') })} />);
    await submit();
    await hasFocus('Host');
  });
});

describe('ErrorSummary', () => {
  it.each<[string, ReactNode, () => unknown]>([
    ['a save throws', null, () => Promise.reject(new Error('Offline.'))],
    ['the field is hidden', <HiddenField path="token" validations={[required()]} />, () => {}],
    ['the field is disabled', <TextField path="name" label="Name" isDisabled validations={[required()]} />, () => {}],
  ])('scrolls into view and takes the focus when %s', async (_, fields, onSubmit) => {
    const { form } = mountEui(
      <div data-testid="scroller" style={{ height: 200, overflow: 'auto' }}>
        <ErrorSummary />
        <div style={{ height: 2000 }}>{fields}</div>
      </div>,
      { onSubmit },
    );
    for (let attempt = 0; attempt < 2; attempt++) {
      screen.getByTestId('scroller').scrollTop = 1500;
      await step(() => form.submit().catch(() => {}));
      expect(screen.getByRole('alert')).toHaveFocus();
      expect(screen.getByTestId('scroller').scrollTop).toBe(0);
    }
  });

  it('names a field as a screen reader would, tells rows apart, and shows no path', async () => {
    const rules = { validations: [required()] };
    const { submit } = mountEui(
      <>
        <ErrorSummary />
        <TextField path="a.b" aria-label="Unseen" {...rules} />
        <TextField path="a.c" label={<em>Marked up</em>} {...rules} />
        <ToggleField path="a.d" label={<em>Terms</em>} validations={[accepted({ message: 'Enter a value.' })]} />
        <RadioGroupField path="a.e" label={<em>Level</em>} options={['low', 'high']} {...rules} />
        <UseField path="a.f" config={rules} children={(field) => <TextField field={field} label="Drawn" />} />
        <label>
          Native <UseField path="a.g" config={rules} />
        </label>
        <TextField path="a.h" {...rules} />
        <ArrayRows path="actions" itemLabel="action">
          {({ path }) => (
            <>
              <TextField path={`${path}.url`} label="URL" {...rules} />
              <ArrayRows path={`${path}.headers`} label="Headers" initialNumberOfItems={0}>
                {(header) => <TextField path={header.path} label="Text" {...rules} />}
              </ArrayRows>
            </>
          )}
        </ArrayRows>
      </>,
      { defaultValue: { actions: [{ url: 'x' }, { headers: [''] }] } },
    );
    await submit();
    const names = ['Unseen', 'Marked up', 'Terms', 'Level', 'Drawn', 'Native', ''];
    expect(summary()).toEqual(
      [...names, 'Action 2, URL', 'Action 2, Headers row 1, Text'].map(
        (name) => `${name && `${name}: `}Enter a value.`,
      ),
    );
    await click('button', 'Move action 2 up');
    expect(summary()).toContain('Action 1, URL: Enter a value.');
  });

  it("names a row for a server's error about the whole of it", async () => {
    const { form } = mountEui(
      <>
        <ErrorSummary />
        <ArrayRows path="actions" itemLabel="action">
          {({ path }) => <TextField path={`${path}.url`} label="URL" />}
        </ArrayRows>
      </>,
    );
    await step(() => form.setErrors({ 'actions[0]': 'No such connector.', 'meta.version': 'Out of date.' }));
    expect(summary()).toEqual(['Out of date.', 'Action 1: No such connector.']);
  });
});
