import type { EuiComboBoxOptionOption, EuiSelectOption } from '@elastic/eui';
import { listOf } from '../../eui/choices';
import * as buttons from '../../eui/fields/button-group-field';
import { CardRadioGroupField as OwnCardRadioGroupField } from '../../eui/fields/card-radio-group-field';
import { ComboBoxField as OwnComboBoxField } from '../../eui/fields/combo-box-field';
import { MultiSelectField as OwnMultiSelectField } from '../../eui/fields/multi-select-field';
import { RadioGroupField as OwnRadioGroupField } from '../../eui/fields/radio-group-field';
import { SelectField as OwnSelectField } from '../../eui/fields/select-field';
import { SuperSelectField as OwnSuperSelectField } from '../../eui/fields/super-select-field';
import { adapt, type WidgetProps } from './adapt';

// The choices come in EUI's own shape, so most of these hand them to the control as they are.
const byId = ({ field }: WidgetProps) => ({ idSelected: field.value, onChange: (id: string) => field.setValue(id) });

export const RadioGroupField = /* @__PURE__ */ adapt(OwnRadioGroupField, { euiProps: byId });

export const ButtonGroupField = /* @__PURE__ */ adapt(buttons.ButtonGroupField, {
  testSubject: 'button-group',
  euiProps: byId,
});

/** Holds `{ [id]: boolean }`. */
export const MultiButtonGroupField = /* @__PURE__ */ adapt(buttons.MultiButtonGroupField, {
  testSubject: 'button-group',
  empty: () => ({}),
  euiProps: ({ field }) => ({
    options: [],
    idToSelectedMap: field.value || {},
    onChange: (id: string) => field.setValue({ ...field.value, [id]: !field.value?.[id] }),
  }),
});

/** `options` is a prop: `{ value, label, children }[]`. */
export const CardRadioGroupField = /* @__PURE__ */ adapt(OwnCardRadioGroupField);

export const SelectField = /* @__PURE__ */ adapt(OwnSelectField, {
  testSubject: 'select',
  ownProps({ euiFieldProps: { options = [], hasNoInitialSelection: _, ...euiFieldProps } = {} }) {
    const toOwn = ({ text, value = text as string, disabled }: EuiSelectOption) => ({
      value,
      label: text,
      isDisabled: disabled,
    });
    return { euiFieldProps, options: options.map(toOwn) };
  },
});

export const SuperSelectField = /* @__PURE__ */ adapt(OwnSuperSelectField, {
  testSubject: 'select',
  euiProps: ({ field }) => ({ valueOfSelected: field.value, onChange: field.setValue }),
});

/** Holds EUI's selectable options themselves: `{ label, checked? }[]`. */
export const MultiSelectField = /* @__PURE__ */ adapt(OwnMultiSelectField, {
  testSubject: 'select',
  empty: () => [],
  euiProps: ({ field }) => ({
    options: Array.isArray(field.value) ? field.value : [],
    onChange: (options: unknown) => field.setValue(options),
  }),
});

const labelsOf = (options: EuiComboBoxOptionOption[]): string[] =>
  options.flatMap((option) => (option.options ? labelsOf(option.options) : option.label));

/** Holds a list of labels, with `singleSelection` too. */
export const ComboBoxField = /* @__PURE__ */ adapt(OwnComboBoxField, {
  empty: () => [],
  euiProps: ({ field }) => ({
    onChange: (options: EuiComboBoxOptionOption[]) => field.setValue([...new Set(labelsOf(options))]),
  }),
  ownProps: ({ field, euiFieldProps: { delimiter, ...euiFieldProps } = {} }) => ({
    field: { ...field, setValue: (value) => field.setValue(listOf(value)) },
    options: labelsOf(euiFieldProps.options ?? []),
    isFreeEntry: !('onCreateOption' in euiFieldProps) || !!euiFieldProps.onCreateOption,
    delimiter,
    euiFieldProps,
  }),
});
