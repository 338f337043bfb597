import { zoneOf } from './date';
import type { MomentLike } from './date-limits';
import { readDateMath, type DateMath } from './date-math';
import { spanCheck, type End } from './ends';
import { resolveDateMath } from './resolve-date-math';
import { wrongType, type TypeCheck } from './type-check';

export interface TimeRangeSettings {
  timeZone?: string;
  euiFieldProps?: { minDate?: MomentLike; maxDate?: MomentLike; utcOffset?: number };
}

function outOfLimits(instant: number, { minDate, maxDate }: TimeRangeSettings['euiFieldProps'] = {}) {
  const [min, max] = [minDate, maxDate].map((limit) => limit && new Date(limit.valueOf()));
  if (min && instant < +min)
    return { code: 'ERR_DATE_TOO_EARLY', limit: min.toJSON(), message: `Choose ${min.toJSON()} or later.` };
  if (max && instant > +max)
    return { code: 'ERR_DATE_TOO_LATE', limit: max.toJSON(), message: `Choose ${max.toJSON()} or earlier.` };
}

/** With no `timeZone` it rounds in UTC, as Elasticsearch does, so that a browser and a server agree. */
export const timeRangeCheck =
  (settings: TimeRangeSettings): TypeCheck =>
  (value) => {
    const [now, zone] = [Date.now(), zoneOf(settings) ?? 0];
    const positionOf = (text: unknown, end: End) =>
      resolveDateMath(readDateMath(text as string) as DateMath, { now, zone, roundsUp: end === 'end' });
    function check(text: unknown, end: End) {
      if (typeof text !== 'string') return wrongType('date math such as now-15m');
      const math = readDateMath(text);
      if (typeof math === 'string') return { code: 'ERR_DATE_MATH', message: math };
      const instant = positionOf(text, end);
      if (Number.isNaN(instant)) return { code: 'ERR_DATE_MATH', message: 'Use a smaller number.' };
      return outOfLimits(instant, settings.euiFieldProps);
    }
    return spanCheck({ check, positionOf })(value);
  };
