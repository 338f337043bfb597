import { unlessBlank, wrongType } from './type-check';

export const checkBoolean = /* @__PURE__ */ unlessBlank((value) =>
  typeof value === 'boolean' ? undefined : wrongType('true or false'),
);
