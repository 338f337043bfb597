/** One field of a schedule. `names` stand for the numbers from `min` up. */
export interface CronField {
  name: string;
  min: number;
  max: number;
  names?: readonly string[];
}

export const SECOND: CronField = { name: 'second', min: 0, max: 59 };
export const MINUTE: CronField = { name: 'minute', min: 0, max: 59 };
export const HOUR: CronField = { name: 'hour', min: 0, max: 23 };
export const DAY: CronField = { name: 'day of the month', min: 1, max: 31 };
export const MONTH: CronField = {
  name: 'month',
  min: 1,
  max: 12,
  names: ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'],
};
export const WEEKDAY: CronField = {
  name: 'day of the week',
  min: 0,
  max: 7,
  names: ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'],
};

/** The number that some digits or a name stand for in a field, or NaN. */
export function numberIn({ min, max, names = [] }: CronField, text: string): number {
  const number = /^\d+$/.test(text) ? Number(text) : names.includes(text) ? min + names.indexOf(text) : NaN;
  return number >= min && number <= max ? number : NaN;
}

/** The parts of `first-last/step`. An entry of another shape has none. */
export function readEntry(entry: string): { first?: string; last?: string; step?: number } {
  const [, first, last, step] = /^(\*$|\*(?=\/)|\w+|(?=\/))(?:-(\w+))?(?:\/(\d+))?$/.exec(entry) ?? [];
  return { first, last, step: step ? Number(step) : undefined };
}

export const mendField = ({ name }: CronField) => ({ field: name, message: `Mend the ${name} field.` });
