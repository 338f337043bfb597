import { isBlankText } from '../data/plain-data';
import type { Check } from './type-check';

export interface SecretSettings {
  isSet?: boolean;
}

/** Where a secret is stored, a blank field stands for that one, which no rule can judge. `null` clears it. */
export const keptSecret = ({ isSet }: SecretSettings): Check['isExempt'] =>
  isSet ? (value) => value === undefined || isBlankText(value) : undefined;
