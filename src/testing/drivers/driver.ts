import { quoted } from '../find-field';

/**
 * Operates one kind of widget until it holds the value. `field` is its row, or a lone control. Its errors go on from
 * "Could not fill in …".
 */
export type Driver = (field: HTMLElement, value: unknown) => Promise<void>;

export interface Choice {
  /** The option's value, as text. */
  key: string | undefined;
  label: string;
  isDisabled?: boolean;
}

const MOST_LISTED = 30;

export const isEmpty = (value: unknown): boolean => value === '' || value == null;

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : isEmpty(value) ? [] : [value]);

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

export const wants = (expected: string, value: unknown): Error =>
  new Error(`It holds ${expected}, and was given ${JSON.stringify(value)}.`);

/** The option that has this value, or else this label. */
export const findChoice = <Option extends Choice>(choices: Option[], value: unknown): Option | undefined =>
  choices.find(({ key }) => key === String(value)) ?? choices.find(({ label }) => label === String(value));

export function getChoice<Option extends Choice>(choices: Option[], value: unknown): Option {
  const choice = findChoice(choices, value);
  if (choice) return choice;
  const labels = choices.map(({ label }) => label).filter(Boolean);
  const more = labels.length > MOST_LISTED ? ` and ${labels.length - MOST_LISTED} more` : '';
  const advice = labels.length ? `The options are: ${quoted(labels.slice(0, MOST_LISTED))}${more}.` : 'It has none.';
  throw new Error(`It has no option ${JSON.stringify(value)}. ${advice}`);
}

export function assertEnabled({ label, isDisabled }: Choice): void {
  if (isDisabled) throw new Error(`The option "${label}" is disabled.`);
}
