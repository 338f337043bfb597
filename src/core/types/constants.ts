/** The values of a config's `type`. `Field` draws the widget of that name. */
export const FIELD_TYPES = {
  TEXT: 'text',
  TEXTAREA: 'textarea',
  PASSWORD: 'password',
  SECRET: 'secret',
  NUMBER: 'number',
  UNIT: 'unit',
  RANGE: 'range',
  DUAL_RANGE: 'dualRange',
  TOGGLE: 'toggle',
  CHECKBOX: 'checkbox',
  CHECKBOX_GROUP: 'checkboxGroup',
  COMBO_BOX: 'comboBox',
  SELECT: 'select',
  SUPER_SELECT: 'superSelect',
  MULTI_SELECT: 'multiSelect',
  RADIO_GROUP: 'radioGroup',
  CARD_RADIO_GROUP: 'cardRadioGroup',
  BUTTON_GROUP: 'buttonGroup',
  MULTI_BUTTON_GROUP: 'multiButtonGroup',
  DATE_PICKER: 'datePicker',
  DATE_RANGE: 'dateRange',
  TIME_RANGE: 'timeRange',
  COLOR: 'color',
  FILE: 'file',
  JSON: 'json',
  CODE: 'code',
  KEY_VALUE: 'keyValue',
  HIDDEN: 'hidden',
} as const;

/** The values of a rule's `type`: it judges the field's value, or an item that is about to be added to it. */
export const VALIDATION_TYPES = { FIELD: 'field', ARRAY_ITEM: 'arrayItem' } as const;
