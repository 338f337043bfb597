import { EuiProvider } from '@elastic/eui';
import { render } from '@testing-library/react';
import * as main from 'hookfields';
import * as core from 'hookfields/core';
import * as kibana from 'hookfields/kibana';
import { fillIn, submitForm } from 'hookfields/testing';
import * as React from 'react';
import { expect, test, vi } from 'vitest';
import { RoleForm } from './form';

test('submits', async () => {
  const save = vi.fn();
  const role = { id: 'a', version: 1, name: '', indices: [] };
  render(React.createElement(EuiProvider, null, React.createElement(RoleForm, { role, save })));
  await fillIn({ Name: 'reader', Indices: ['logs-*'] });
  await submitForm();
  expect(save).toHaveBeenCalledWith({ ...role, name: 'reader', indices: ['logs-*'] });
});

test('has one core under every entry', () => {
  expect(new Set([main.validateData, core.validateData, kibana.validateData]).size).toBe(1);
});
