import { EuiProvider } from '@elastic/eui';
import { fireEvent, render, screen } from '@testing-library/react';
import * as main from 'hookfields';
import * as core from 'hookfields/core';
import * as kibana from 'hookfields/kibana';
import * as React from 'react';
import { expect, test, vi } from 'vitest';
import { RoleForm } from './form';

test('submits', async () => {
  const save = vi.fn();
  render(React.createElement(EuiProvider, null, React.createElement(RoleForm, { save })));
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'reader' } });
  fireEvent.click(screen.getByText('Save'));
  await vi.waitFor(() => expect(save).toHaveBeenCalledWith({ name: 'reader', indices: [] }));
});

test('has one core under every entry', () => {
  expect(new Set([main.validateData, core.validateData, kibana.validateData]).size).toBe(1);
});
