import type { ValidationError } from '../types/rule';
import { notANumber, outOfLimits, type NumberSettings } from './number';
import { unlessBlank, wrongType, type TypeCheck } from './type-check';

const OFFERED = { time: ['ms', 's', 'm', 'h', 'd'], bytes: ['b', 'kb', 'mb', 'gb', 'tb', 'pb'] };
/** Elasticsearch reads these too, so stored data may hold them. */
const ALSO_STORED = { time: /^(nanos|micros)$/i, bytes: /^[kmgtp]$/i };

export interface UnitSettings extends NumberSettings {
  units?: 'time' | 'bytes' | readonly (string | number | { value: unknown })[];
}

export const unitsOf = ({ units = 'time' }: UnitSettings): string[] =>
  typeof units === 'string'
    ? OFFERED[units]
    : units.map((unit) => String(typeof unit === 'object' ? unit.value : unit));

/** The unit on offer that some letters stand for, in either case. */
export function findUnit(letters: string, settings: UnitSettings): string | undefined {
  const known = unitsOf(settings);
  if (known.includes(letters)) return letters;
  // Elsewhere in Elasticsearch, M is months: it must not be taken for minutes.
  if (letters === 'M' && known === OFFERED.time) return;
  const alike = known.filter((unit) => unit.toLowerCase() === letters.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

/** The parts of a stored value: a number in plain notation, and perhaps a unit. */
export function splitAmount(value: unknown): { amount: string; unit: string } | undefined {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  const [, amount, unit = ''] = /^(-?\d+(?:\.\d+)?) ?([^\d\s.,]\S*)?$/.exec(text) ?? [];
  return amount === undefined ? undefined : { amount, unit };
}

export const unknownUnit = (units: string[]): ValidationError => ({
  code: 'ERR_UNKNOWN_UNIT',
  units,
  message: `Use one of these units: ${units.join(', ')}.`,
});

export const unitCheck = (settings: UnitSettings): TypeCheck =>
  unlessBlank((value) => {
    if (typeof value !== 'string' && typeof value !== 'number') return wrongType('a number with a unit');
    const parts = splitAmount(value);
    if (!parts) return notANumber();
    const { units = 'time', euiFieldProps } = settings;
    const isKnown =
      findUnit(parts.unit, settings) || (typeof units === 'string' && ALSO_STORED[units].test(parts.unit));
    return parts.unit && !isKnown ? unknownUnit(unitsOf(settings)) : outOfLimits(Number(parts.amount), euiFieldProps);
  });
