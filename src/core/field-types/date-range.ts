import { dateCheck, readDate, type DateSettings, type FieldDate } from './date';
import { spanCheck } from './ends';
import type { TypeCheck } from './type-check';

/** A widget passes its own `check` of a date, which has its words and EUI's `filterDate`. */
export const dateRangeCheck = (settings: DateSettings, check = dateCheck(settings)): TypeCheck =>
  spanCheck({
    check,
    positionOf(value) {
      const { wall, instant = wall } = readDate(value, settings) as FieldDate;
      return instant;
    },
  });
