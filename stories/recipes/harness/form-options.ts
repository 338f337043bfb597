import type { FormConfig, FormOptions } from 'hookfields';
import { Opaque } from '../yaml/scalars';

export type Schema = NonNullable<FormConfig['schema']>;

const isExpression = (value: unknown): boolean =>
  value instanceof Opaque || (typeof value === 'string' && /{[{%]/.test(value));

export const FORM_OPTIONS = { preserveInput: true, isExpression } satisfies FormOptions;
