import moment, { type Moment } from 'moment';

/**
 * EUI's calendar knows no named time zones, and compares days in the local one. So it is given the local Moment at which
 * the clocks show the same as the field's do.
 */
export const toCalendar = (wall: number): Moment => moment.utc(wall).local(true);
