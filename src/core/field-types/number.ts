import type { ValidationError } from '../types/rule';
import { unlessBlank, wrongType, type TypeCheck } from './type-check';

/** The number that a value stands for, or NaN. `Number` alone would also take `0x1f`, `Infinity` and blank text. */
export function numberOf(value: unknown): number {
  const isNumeric = typeof value === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value.trim());
  const number = typeof value === 'number' ? value : isNumeric ? Number(value) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** As on an `<input>`, a limit may be text, and one that is no number does not count. */
export interface NumberLimits {
  min?: number | string;
  max?: number | string;
  step?: number | string;
}

export interface NumberSettings {
  euiFieldProps?: NumberLimits;
}

export const notANumber = (): ValidationError => ({
  code: 'ERR_NOT_A_NUMBER',
  reason: 'syntax',
  message: 'Enter a number, such as 1234.5.',
});

export function outOfLimits(number: number, limits: NumberLimits = {}): ValidationError | undefined {
  const [min, max, step] = [numberOf(limits.min), numberOf(limits.max), numberOf(limits.step)];
  if (number < min) return { code: 'ERR_BELOW_LIMIT', min, message: `Enter ${min} or more.` };
  if (number > max) return { code: 'ERR_ABOVE_LIMIT', max, message: `Enter ${max} or less.` };
  const from = min || 0;
  const steps = (number - from) / step;
  // 0.3 is not quite three times 0.1.
  if (step > 0 && Math.abs(steps - Math.round(steps)) > 1e-7 + Math.abs(steps) * 1e-15)
    return { code: 'ERR_OFF_STEP', step, from, message: `Count in steps of ${step} from ${from}.` };
}

/** Stored text is in plain notation, whatever the locale of the person who sees it. */
export const numberCheck = ({ euiFieldProps }: NumberSettings): TypeCheck =>
  unlessBlank((value) => {
    if (typeof value !== 'string' && typeof value !== 'number') return wrongType('a number');
    const number = numberOf(value);
    return Number.isNaN(number) ? notANumber() : outOfLimits(number, euiFieldProps);
  });
