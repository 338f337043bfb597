import type { FormOptions } from 'hookfields';
import { Opaque } from '../yaml/scalars';

const isExpression = (value: unknown): boolean =>
  value instanceof Opaque || (typeof value === 'string' && /{[{%]/.test(value));

export const FORM_OPTIONS = { preserveInput: true, isExpression } satisfies FormOptions;
