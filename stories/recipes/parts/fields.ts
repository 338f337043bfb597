import { anyValue, oneOrMany, type FieldConfig, type Rule, type SchemaEntries, type SchemaEntry } from 'hookfields';
import { eachItem, integer, min, oneOf } from 'hookfields/validators';

/** The kinds of field that the recipes are made of. Each takes a label, some help, and rules. */
type Maker<Entry = FieldConfig> = (label?: string, helpText?: string, ...rules: Rule[]) => Entry;

const asText = (value: unknown) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value);

export const text: Maker = (label, helpText, ...validations) => ({
  label,
  helpText,
  validations,
  deserializer: asText,
});

export const block: Maker = (...settings) => ({
  ...text(...settings),
  type: 'textarea',
  componentProps: { euiFieldProps: { spellCheck: false, style: { fontFamily: 'monospace' } } },
});

export const secret: Maker = (...settings) => ({ ...text(...settings), type: 'password' });

/** A number that was loaded in quotes stays in quotes. */
export const amount: Maker<SchemaEntry> =
  (label, helpText, ...validations) =>
  (loaded: unknown) => ({
    label,
    helpText,
    validations,
    type: 'number',
    serializer: typeof loaded === 'string' ? String : undefined,
  });

export const whole: Maker<SchemaEntry> = (label, helpText, ...rules) => amount(label, helpText, integer(), ...rules);

export const count: Maker<SchemaEntry> = (label, helpText, ...rules) => whole(label, helpText, min(0), ...rules);

/** What Ansible takes for a boolean. Anything else is left as it is, to be shown for what it is. */
function asBoolean(value: unknown): unknown {
  const word = typeof value === 'object' ? '' : String(value);
  return /^(true|yes|on|1)$/i.test(word) || (/^(false|no|off|0)$/i.test(word) ? false : value);
}

export const flag: Maker = (label, helpText, ...validations) => ({
  label,
  helpText,
  type: 'toggle',
  deserializer: asBoolean,
  validations,
});

/** A switch that is on where the file says nothing. */
export const flagOn: Maker = (...settings) => ({ ...flag(...settings), defaultValue: true });

type Value = string | number | boolean;
type Choices = readonly (Value | readonly [Value, string])[];

const optionsOf = (choices: Choices) =>
  choices.map((choice) => (typeof choice === 'object' ? { value: choice[0], label: choice[1] } : { value: choice }));

/** One of some values, each perhaps with its words. `fallback` is what applies where the file says nothing. */
export function choice(label: string, choices: Choices, fallback?: string, helpText?: string): FieldConfig {
  const options = optionsOf(choices);
  const values = options.map(({ value }) => value);
  return {
    label,
    helpText,
    type: 'select',
    componentProps: { options, placeholder: fallback && `Default (${fallback})` },
    deserializer: (loaded) => values.find((value) => String(value) === asText(loaded)) ?? loaded,
    validations: [oneOf(values)],
  };
}

/** One value, with the usual ones on offer. */
export const suggested = (label: string, choices: Choices, helpText?: string, ...validations: Rule[]): FieldConfig => ({
  label,
  helpText,
  validations,
  type: 'comboBox',
  componentProps: { options: optionsOf(choices), singleSelection: true },
});

interface WordsOptions {
  each?: Rule;
  rules?: Rule[];
  options?: Choices;
}

const isWord = (value: unknown) => typeof value !== 'object' && !String(value).includes('\n');

/** One short value, or a list of them. */
export function words(label?: string, helpText?: string, { each, rules = [], options = [] }: WordsOptions = {}) {
  const pills = oneOrMany({
    label,
    helpText,
    type: 'comboBox',
    componentProps: { options: optionsOf(options) },
    validations: each ? [...rules, eachItem(each)] : rules,
  });
  // The roles flatten lists, and a value of several lines is no pill.
  const fitsPills = (loaded: unknown) =>
    Array.isArray(loaded) ? loaded.every(isWord) : typeof loaded !== 'string' || isWord(loaded);
  return (loaded: unknown): SchemaEntry => (fitsPills(loaded) ? pills : anyValue({ label, helpText }));
}

/** A value that the recipe has no rules for. */
export function setting(key: string): SchemaEntry {
  if (/(password|_pass|pw|(encryption|des)_key)$/.test(key)) return secret(key);
  return (loaded: unknown) => (Array.isArray(loaded) && loaded.length ? words(key) : anyValue({ label: key }));
}

/** Such values, by their keys with spaces between them. */
export const settings = (keys: string): SchemaEntries =>
  Object.fromEntries(keys.split(/\s+/).map((key) => [key, setting(key)]));
