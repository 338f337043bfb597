import { getOwn } from '../data/plain-data';
import type { FIELD_TYPES } from '../types/constants';
import type { AnyFieldConfig } from '../types/field';
import { checkBoolean } from './boolean';
import { checkChoice, checkChoices, comboBoxCheck } from './choice';
import { colorCheck } from './color';
import { dateCheck } from './date';
import { dateRangeCheck } from './date-range';
import { dualRangeCheck } from './dual-range';
import { checkFiles } from './file';
import { jsonCheck } from './json';
import { checkKeyValue } from './key-value';
import { numberCheck } from './number';
import { rangeCheck } from './range';
import { keptSecret } from './secret';
import { checkText } from './text';
import { timeRangeCheck } from './time-range';
import { unlessSerialized, type Check, type TypeCheck } from './type-check';
import { unitCheck } from './unit';

type CheckMaker = (componentProps: object) => TypeCheck | undefined;

const CHECKS: Record<(typeof FIELD_TYPES)[keyof typeof FIELD_TYPES], CheckMaker> = {
  text: () => checkText,
  textarea: () => checkText,
  password: () => checkText,
  secret: () => checkText,
  number: numberCheck,
  unit: unitCheck,
  range: rangeCheck,
  dualRange: dualRangeCheck,
  toggle: () => checkBoolean,
  checkbox: () => checkBoolean,
  checkboxGroup: () => checkChoices,
  comboBox: comboBoxCheck,
  select: () => checkChoice,
  superSelect: () => checkChoice,
  multiSelect: () => checkChoices,
  radioGroup: () => checkChoice,
  cardRadioGroup: () => checkChoice,
  buttonGroup: () => checkChoice,
  multiButtonGroup: () => checkChoices,
  datePicker: dateCheck,
  dateRange: dateRangeCheck,
  timeRange: timeRangeCheck,
  color: colorCheck,
  file: () => checkFiles,
  json: jsonCheck,
  code: () => checkText,
  keyValue: () => checkKeyValue,
  hidden: () => undefined,
};

/** The test of what a config's `type` accepts. It judges the value that the field holds, after the deserializer. */
export function typeCheckFor(config: AnyFieldConfig): TypeCheck | undefined {
  const check = (getOwn(CHECKS, config.type ?? '') as CheckMaker | undefined)?.(config.componentProps ?? {});
  return check && ((value) => unlessSerialized(check(value), config));
}

/** That test, and how it stands to the field's rules. */
export function checkFor(config: AnyFieldConfig): Check | undefined {
  const { type, componentProps = {} } = config;
  const test = typeCheckFor(config);
  return (
    test && { test, isLast: type === 'json', isExempt: type === 'secret' ? keptSecret(componentProps) : undefined }
  );
}
