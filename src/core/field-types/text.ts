import { isScalar, unlessBlank, wrongType } from './type-check';

/** A number counts as text: a formatter may make one of what is typed, and YAML of what is not quoted. */
export const checkText = /* @__PURE__ */ unlessBlank((value) =>
  isScalar(value) && typeof value !== 'boolean' ? undefined : wrongType('text'),
);
