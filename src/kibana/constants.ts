import { FIELD_TYPES as OWN_FIELD_TYPES, VALIDATION_TYPES as OWN_VALIDATION_TYPES } from '../core/internal';

const {
  UNIT,
  CHECKBOX_GROUP,
  CARD_RADIO_GROUP,
  COLOR,
  FILE,
  KEY_VALUE,
  SECRET,
  DUAL_RANGE,
  DATE_RANGE,
  TIME_RANGE,
  CODE,
  ...shared
} = OWN_FIELD_TYPES;

/** The values of a config's `type`. `Field` draws the widget of that name. */
export const FIELD_TYPES = shared;

/** The values of a rule's `type`. An `ASYNC` rule runs only when `field.validate` names it. */
export const VALIDATION_TYPES = { ...OWN_VALIDATION_TYPES, ASYNC: 'async' } as const;
