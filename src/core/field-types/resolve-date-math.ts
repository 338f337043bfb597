import type { DateMath, DateMathUnit } from './date-math';
import { DAY, MINUTE } from './parse-date';
import { instantAt, wallAt, type TimeZone } from './time-zone';

const HOUR = 60 * MINUTE;
const CLOCK_UNITS: Partial<Record<DateMathUnit, number>> = { s: 1000, m: MINUTE, h: HOUR, H: HOUR };

const floor = (wall: number, size: number) => Math.floor(wall / size) * size;

/** A month after 31 January is the last of February. */
function addMonths(wall: number, amount: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + amount);
  return date.getUTCDate() === day ? +date : date.setUTCDate(0);
}

function add(wall: number, unit: DateMathUnit, amount: number): number {
  if (unit === 'y' || unit === 'M') return addMonths(wall, unit === 'y' ? 12 * amount : amount);
  return wall + amount * (CLOCK_UNITS[unit] ?? (unit === 'w' ? 7 * DAY : DAY));
}

function startOf(wall: number, unit: DateMathUnit): number {
  const date = new Date(floor(wall, CLOCK_UNITS[unit] ?? DAY));
  if (unit === 'y') return date.setUTCMonth(0, 1);
  if (unit === 'M') return date.setUTCDate(1);
  // Elasticsearch's weeks start on Monday.
  return unit === 'w' ? +date - ((date.getUTCDay() + 6) % 7) * DAY : +date;
}

/** The instant that date math stands for, or NaN if no `Date` can hold it. The end of a range rounds up. */
export function resolveDateMath(
  { anchor, steps }: DateMath,
  { now, zone, roundsUp }: { now: number; zone: TimeZone; roundsUp: boolean },
): number {
  let instant = anchor === 'now' ? now : anchor;
  const isInRange = (time: number) => Math.abs(time) < 8e15;
  for (const { unit, amount } of steps) {
    if (!isInRange(instant)) break;
    const wall = wallAt(instant, zone);
    const rounded = roundsUp ? add(startOf(wall, unit), unit, 1) - 1 : startOf(wall, unit);
    const next = amount === undefined ? rounded : add(wall, unit, amount);
    // Days follow the calendar across a change of the clocks, and hours do not.
    const onCalendar = !CLOCK_UNITS[unit] && isInRange(next) ? instantAt(next, zone) : undefined;
    instant = onCalendar ?? instant + next - wall;
  }
  return isInRange(instant) ? instant : NaN;
}
