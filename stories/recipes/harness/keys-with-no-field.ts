import { createForm } from 'hookfields/core';
import { isMapping, type Mapping } from '../yaml/values';
import { FORM_OPTIONS, type Schema } from './form-options';

interface Found {
  path: string;
  value: unknown;
}

function missingFrom(output: unknown, data: unknown, path = ''): Found[] {
  if (Array.isArray(data) && Array.isArray(output))
    return data.flatMap((item, index) => missingFrom(output[index], item, `${path}[${index}]`));
  if (!isMapping(data) || !isMapping(output)) return [];
  return Object.entries(data).flatMap(([key, value]) => {
    const inner = path ? `${path}.${key}` : key;
    return Object.hasOwn(output, key) ? missingFrom(output[key], value, inner) : [{ path: inner, value }];
  });
}

/** What a schema leaves out of some data: a form that keeps no unknown key, and every blank field, outputs the rest. */
export function keysWithNoField(schema: Schema, data: Mapping): Found[] {
  const options = { isExpression: FORM_OPTIONS.isExpression, stripEmptyFields: false };
  return missingFrom(createForm({ schema, defaultValue: data, options }).getFormData(), data);
}
