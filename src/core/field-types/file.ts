import { unlessBlank, wrongType } from './type-check';

/** A server has its own classes for an upload, so the shape decides. */
function isFile(value: unknown): boolean {
  const { name, size } = (value ?? {}) as { name?: unknown; size?: unknown };
  return typeof name === 'string' && typeof size === 'number';
}

export const checkFiles = /* @__PURE__ */ unlessBlank((value) =>
  Array.isArray(value) && value.every(isFile) ? undefined : wrongType('a list of files'),
);
