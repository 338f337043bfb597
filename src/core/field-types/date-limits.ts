import type { ValidationError } from '../types/rule';
import { MINUTE, startOfDay } from './parse-date';
import { wallAt } from './time-zone';

/** What is needed of a Moment, or of a `Date` on a server that has no Moment. */
export interface MomentLike {
  valueOf(): number;
  utcOffset?(): number;
}

/** The props with which EUI's date picker greys out days and times. */
export interface DateLimits {
  minDate?: MomentLike;
  maxDate?: MomentLike;
  excludeDates?: readonly MomentLike[];
  includeDates?: readonly MomentLike[];
  minTime?: MomentLike;
  maxTime?: MomentLike;
  excludeTimes?: readonly MomentLike[];
  includeTimes?: readonly MomentLike[];
}

/** A limit means the day or the time that it shows, in its own time zone. */
export const wallOf = (date: MomentLike): number => wallAt(date.valueOf(), date.utcOffset?.());

const minuteOfDay = (wall: number) => Math.floor((wall - startOfDay(wall)) / MINUTE);
const dayText = (date: MomentLike) => new Date(wallOf(date)).toISOString().slice(0, 10);

export const unavailable = (part: 'day' | 'time'): ValidationError => ({
  code: 'ERR_DATE_UNAVAILABLE',
  part,
  message: `This ${part} is not available. Choose another.`,
});

function isRuledOut(
  wall: number,
  partOf: (wall: number) => number,
  excluded?: readonly MomentLike[],
  included?: readonly MomentLike[],
) {
  const isSame = (date: MomentLike) => partOf(wallOf(date)) === partOf(wall);
  return excluded?.some(isSame) || (included && !included.some(isSame));
}

export function outOfDateLimits(wall: number, hasTime: boolean, limits: DateLimits = {}): ValidationError | undefined {
  const { minDate, maxDate, minTime, maxTime } = limits;
  const day = startOfDay(wall);
  if (minDate && day < startOfDay(wallOf(minDate)))
    return { code: 'ERR_DATE_TOO_EARLY', limit: dayText(minDate), message: `Choose ${dayText(minDate)} or later.` };
  if (maxDate && day > startOfDay(wallOf(maxDate)))
    return { code: 'ERR_DATE_TOO_LATE', limit: dayText(maxDate), message: `Choose ${dayText(maxDate)} or earlier.` };
  if (isRuledOut(wall, startOfDay, limits.excludeDates, limits.includeDates)) return unavailable('day');
  if (!hasTime) return;
  const minute = minuteOfDay(wall);
  const isOutside =
    (minTime && minute < minuteOfDay(wallOf(minTime))) || (maxTime && minute > minuteOfDay(wallOf(maxTime)));
  if (isOutside || isRuledOut(wall, minuteOfDay, limits.excludeTimes, limits.includeTimes)) return unavailable('time');
}
