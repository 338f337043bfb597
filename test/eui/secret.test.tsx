import { EuiProvider } from '@elastic/eui';
import { render, screen } from '@testing-library/react';
import { Form, useRecordForm } from 'hookfields';
import { SecretField, SubmitButton } from 'hookfields/eui';
import { fillIn, getFieldError, submitForm } from 'hookfields/testing';
import { required } from 'hookfields/validators';
import { describe, expect, it, vi } from 'vitest';
import { input, mountEui } from '../support/mount';

describe('a secret', () => {
  const secret = (props: object) => <SecretField path="token" label="Token" validations={[required()]} {...props} />;

  it('meets required while a stored one is kept, also if that is learnt late', async () => {
    const { form, redraw, submit } = mountEui(secret({}));
    expect((await submit()).isValid).toBe(false);
    await redraw(secret({ isSet: true }));
    expect(form.getErrors()).toEqual([]);
    expect(await submit()).toEqual({ isValid: true, data: {} });
    expect(input('Token')).not.toBeRequired();
    await fillIn({ Token: null });
    expect(getFieldError('Token')).toBe('Enter a value.');
  });

  it('is not on the page while it is read-only', () => {
    mountEui(secret({ isReadOnly: true }), { defaultValue: { token: 'hunter2' } });
    expect(input('Token')).toHaveValue('Set');
    expect(document.body.innerHTML).not.toContain('hunter2');
  });

  it('is sent once when it is replaced or cleared, and is kept by the next save', async () => {
    const record: { id: number; token?: string | null } = { id: 1 };
    const save = vi.fn(async (_: typeof record) => ({ id: 1 }));
    function Editor() {
      const { form } = useRecordForm({ record, save });
      return (
        <Form form={form}>
          <SecretField form={form} path="token" label="Token" isSet />
          <SubmitButton />
        </Form>
      );
    }
    render(<Editor />, { wrapper: EuiProvider });
    for (const Token of ['n3w', null]) {
      await fillIn({ Token });
      await submitForm();
      expect(screen.getByText('A secret is stored. Leave this blank to keep it.')).toBeVisible();
      await submitForm();
    }
    expect(save.mock.calls.flat()).toEqual([{ id: 1, token: 'n3w' }, { id: 1 }, { id: 1, token: null }, { id: 1 }]);
  });
});
