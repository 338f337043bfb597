import { createForm, map, rows } from 'hookfields/core';
import { required } from 'hookfields/validators';
import { expect, it, vi } from 'vitest';

it("joins its schema's fields, and validates, submits and resets them", async () => {
  const onSubmit = vi.fn();
  const form = createForm({
    schema: { name: { validations: [required()] }, port: { type: 'number', defaultValue: 22 }, hosts: rows({}) },
    defaultValue: { hosts: ['a'] },
    onSubmit,
  });
  await form.submit();
  expect([form.isValid, form.errors]).toEqual([false, [{ path: 'name', message: 'Enter a value.' }]]);
  form.updateFieldValues({ name: 'Orders', hosts: ['b', 'c'] });
  await form.submit();
  expect(onSubmit).toHaveBeenLastCalledWith({ name: 'Orders', port: 22, hosts: ['b', 'c'] }, true);
  form.reset();
  expect(form.getFormData()).toEqual({ port: 22, hosts: ['a'] });
});

it('follows showIf, and tells a subscriber once for each change', () => {
  const schema = { kind: {}, token: { defaultValue: 'none', showIf: ({ formData }) => formData.kind === 'bearer' } };
  const form = createForm({ schema });
  const heard: unknown[] = [];
  form.subscribe(({ data }) => heard.push(data.format()));
  form.setFieldValue('kind', 'bearer');
  expect(heard).toEqual([{}, { kind: 'bearer', token: 'none' }]);
});

it("lists a map's entry once among its fields", () => {
  const form = createForm({ schema: { labels: map({}) }, defaultValue: { labels: { team: 'search' } } });
  expect(Object.keys(form.getFields())).toEqual(['labels.team']);
});
