import { isBlankText, isPlainObject } from '../data/plain-data';
import { blankKeyError } from './key-errors';
import { isScalar, unlessBlank, wrongType } from './type-check';

export const checkKeyValue = /* @__PURE__ */ unlessBlank((value) => {
  if (!isPlainObject(value) || !Object.values(value).every((item) => item == null || isScalar(item)))
    return wrongType('keys with a single value each');
  return Object.keys(value).some(isBlankText) ? blankKeyError() : undefined;
});
