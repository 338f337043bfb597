import { isBlankText, type Loose } from '../../core/internal';

interface Selectable {
  label: string;
  checked?: string;
}

interface StripOptions {
  types?: readonly ('string' | 'object')[];
  recursive?: boolean;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);

function stripEmptyFields(object?: Record<string, Loose>, options: StripOptions = {}): Record<string, Loose> {
  const { types = ['string', 'object'], recursive = false } = options;
  const isEmpty = (value: unknown) =>
    isObject(value)
      ? types.includes('object') && !Object.keys(value).length
      : types.includes('string') && isBlankText(value);
  return Object.fromEntries(
    Object.entries(object ?? {})
      .filter(([, value]) => !isEmpty(value))
      .map(([key, value]) => [key, recursive && isObject(value) ? stripEmptyFields(value, options) : value]),
  );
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
  /** A copy with no blank strings and no empty objects. Arrays, `null` and an object that this has emptied stay. */
  stripEmptyFields,
};

export const deserializers = {
  multiSelectComponent: {
    /** Makes a deserializer that gives `options`: with the stored labels checked, or as they are if none is stored. */
    selectedValueToOptions:
      <Option extends Selectable>(options: readonly Option[]) =>
      (labels?: Loose): (Option & { checked?: 'on' })[] =>
        labels
          ? options.map((option) => ({ ...option, checked: labels.includes(option.label) ? 'on' : undefined }))
          : (options as (Option & { checked?: 'on' })[]),
  },
};
