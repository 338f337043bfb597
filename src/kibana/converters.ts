import { isBlankText, isPlainObject, type Loose } from '../core/internal';

interface Selectable {
  label: string;
  checked?: string;
}

interface StripOptions {
  types?: readonly ('string' | 'object')[];
  recursive?: boolean;
}

function stripEmptyFields(
  object: Record<string, Loose> | undefined,
  options: StripOptions = {},
): Record<string, Loose> {
  const { types = ['string', 'object'], recursive = false } = options;
  const isEmpty = (value: unknown) =>
    isPlainObject(value)
      ? types.includes('object') && !Object.keys(value).length
      : types.includes('string') && isBlankText(value);
  const entries = Object.entries(object ?? {}).map(([key, value]) => [
    key,
    recursive && isPlainObject(value) ? stripEmptyFields(value, options) : value,
  ]);
  return Object.fromEntries(entries.filter(([, value]) => !isEmpty(value)));
}

export const fieldFormatters = {
  /** Parses a float, despite its name. */
  toInt: (value: string): number => parseFloat(value),
};

export const serializers = {
  multiSelectComponent: {
    /** The labels of the checked options. */
    optionsToSelectedValue: (options: readonly Selectable[]): string[] =>
      options.filter(({ checked }) => checked === 'on').map(({ label }) => label),
  },
  /** A copy with no blank strings and no empty objects. Arrays and `null` stay. */
  stripEmptyFields,
};

export const deserializers = {
  multiSelectComponent: {
    /** Makes a deserializer that gives `options`, with the stored labels checked. */
    selectedValueToOptions:
      <Option extends Selectable>(options: readonly Option[]) =>
      (labels?: readonly string[] | null): (Option & { checked?: 'on' })[] =>
        options.map((option) => ({
          ...option,
          checked: Array.isArray(labels) && labels.includes(option.label) ? 'on' : undefined,
        })),
  },
};
