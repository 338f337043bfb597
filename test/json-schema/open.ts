import { createForm } from 'hookfields/core';
import { fromJsonSchema, type JsonSchemaOptions } from 'hookfields/json-schema';

/** A form with no React, on some data. */
export const open = (schema: object | boolean, data: unknown, options?: JsonSchemaOptions) =>
  createForm({ ...fromJsonSchema(schema, options), defaultValue: data as object });

/** The messages by path that a submit gives. */
export async function verdictOf(...args: Parameters<typeof open>): Promise<Record<string, string>> {
  const form = open(...args);
  await form.submit();
  return Object.fromEntries(form.errors.map(({ path, message }) => [path, message]));
}

export const object = (properties: object, rest?: object) => ({ type: 'object', properties, ...rest });
export const text = { type: 'string' };
export const number = { type: 'number' };
