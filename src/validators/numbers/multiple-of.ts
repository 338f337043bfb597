import type { RuleOptions, Validator } from '../define';
import { numberRule } from './number-rule';

/** A number as it is written in decimal: its digits, and the power of ten that they are multiplied by. */
function decimal(number: number): [bigint, number] {
  const [mantissa = '', exponent] = number.toExponential().split('e');
  return [BigInt(mantissa.replace('.', '')), Number(exponent) - (mantissa.split('.')[1]?.length ?? 0)];
}

function isMultiple(number: number, step: number): boolean {
  if (!step || !Number.isFinite(step)) return !number;
  const [[a, aPower], [b, bPower]] = [decimal(number), decimal(step)];
  const lowest = Math.min(aPower, bPower);
  return !((a * 10n ** BigInt(aPower - lowest)) % (b * 10n ** BigInt(bPower - lowest)));
}

/** Refuses a number that is no multiple of `step`. It works in decimal, so 0.3 is a multiple of 0.1. */
export const multipleOf = (step: number, options?: RuleOptions): Validator =>
  numberRule(
    'ERR_MULTIPLE_OF',
    options,
    (number) => !isMultiple(number, step) && { step, message: `Enter a multiple of ${step}.` },
  );
