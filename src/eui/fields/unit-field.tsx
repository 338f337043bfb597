import { EuiFieldText, EuiSelect, useEuiI18n, type EuiFieldTextProps } from '@elastic/eui';
import { useState, type ChangeEvent } from 'react';
import {
  findUnit,
  splitAmount,
  toPlainText,
  unitCheck,
  unitsOf,
  unknownUnit,
  type ValidationError,
} from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { toChoices, type OptionsProps } from '../choices';
import { createWidget } from '../create-widget';
import { enteredOf } from '../entered';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { formatNumber } from '../parsing/number';
import { useNumberNotation } from '../parsing/use-number-notation';
import { warnOfUnworkable } from '../unworkable-props';
import { useTypedText, type Parsed } from '../use-typed-text';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';
import { withLocale, type LocaleProps } from '../with-locale';

export interface UnitFieldProps extends LocaleProps, PlaceholderProps, WithEuiProps<EuiFieldTextProps> {
  /** Elasticsearch's `'time'` units (the default) or `'bytes'` units, or a list of your own. */
  units?: 'time' | 'bytes' | OptionsProps['options'];
  /** The unit that an empty field starts with. */
  defaultUnit?: string;
}

const TIME = { ms: 'milliseconds', s: 'seconds', m: 'minutes', h: 'hours', d: 'days' };
const USUAL = { time: 's', bytes: 'mb' };

function useUnitOptions({ units = 'time' }: UnitFieldProps): OptionsProps['options'] {
  const timeLabels = useEuiI18n<string[]>(
    Object.keys(TIME).map((unit) => `hookfields.unit.${unit}`),
    Object.values(TIME),
  );
  if (typeof units !== 'string') return units;
  return unitsOf({ units }).map((value, i) => ({
    value,
    label: units === 'time' ? timeLabels[i] : value.toUpperCase(),
  }));
}

function UnitView(props: ViewProps<UnitFieldProps> & { locale: string }) {
  const { field, locale, units = 'time', label = field.label, euiFieldProps } = props;
  warnOfUnworkable(props, 'unit');
  const options = useUnitOptions(props);
  const offered = toChoices(options).flatMap(({ key, isDisabled }) => (isDisabled ? [] : key));
  const unitLabel = useEuiI18n('hookfields.unit.label', '{label} unit', {
    label: typeof label === 'string' ? label : (props['aria-label'] ?? ''),
  });
  const notOffered: ValidationError = {
    ...unknownUnit(offered),
    message: useEuiI18n('hookfields.unit.unknown', 'Use one of these units: {units}.', { units: offered.join(', ') }),
  };
  const notation = useNumberNotation(locale);

  const [picked, setPicked] = useState(
    props.defaultUnit ?? (typeof units === 'string' ? USUAL[units] : (offered[0] ?? '')),
  );
  // Text that was refused is in the value as it was typed, in the locale's notation.
  const stored = enteredOf(field)?.error ? undefined : splitAmount(field.value);
  const unit = stored ? (findUnit(stored.unit, props) ?? stored.unit) : picked;
  // -1 switches an Elasticsearch setting off, and has no unit.
  const join = (amount: string, unit: string) =>
    amount === '-1' && typeof units === 'string' ? amount : amount + unit;

  const parse = (typed: string, chosen = unit || picked): Parsed<string> => {
    const text = toPlainText(typed.slice(0, 500));
    const suffix = /[^\d\s.,]*$/.exec(text)![0];
    const number = notation.parse(text.slice(0, text.length - suffix.length));
    if (number.error) return number;
    const typedUnit = findUnit(suffix, props);
    if (suffix && !offered.includes(typedUnit!)) return { error: notOffered };
    const amount = number.value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
    return { value: suffix ? amount + typedUnit : join(amount, chosen) };
  };
  const { text, onText, onBlur } = useTypedText(field, {
    parse,
    format: (value) => (stored ? formatNumber(stored.amount, locale) : displayText(value)),
    check(value) {
      const error = unitCheck(props)(value);
      return error?.code === notOffered.code ? notOffered : notation.inOwnWords(error);
    },
  });

  const onChange = (event: ChangeEvent<HTMLInputElement>) => {
    setPicked(unit || picked);
    onText(event.target.value);
  };
  const onUnit = ({ target }: ChangeEvent<HTMLSelectElement>) => {
    setPicked(target.value);
    if (stored) field.setValue(join(stored.amount, target.value));
  };
  const choices = toChoices(options, [unit]);

  return (
    <FieldRow of={props}>
      {(row) => (
        <div style={{ display: 'grid', gridTemplateColumns: row.readOnly ? undefined : 'minmax(0, 1fr) auto', gap: 8 }}>
          <EuiFieldText
            autoComplete="off"
            {...mergeProps({ ...inputProps(row), value: text, onChange, onBlur }, euiFieldProps)}
            {...(euiFieldProps?.type === 'number' && { type: 'text' })}
            {...(row.readOnly &&
              stored &&
              unit && { value: `${text} ${choices.find(({ key }) => key === unit)?.label}` })}
          />
          {!row.readOnly && (
            <EuiSelect
              aria-label={unitLabel}
              options={choices.map(({ key, label, isDisabled }) => ({ value: key, text: label, disabled: isDisabled }))}
              hasNoInitialSelection={!unit}
              value={unit}
              onChange={onUnit}
              disabled={row.disabled}
              compressed={row.compressed}
            />
          )}
        </div>
      )}
    </FieldRow>
  );
}

/** A number and a unit, kept as one string such as `'30s'`. A unit that is typed after the number is understood too. */
export const UnitField = createWidget<string, UnitFieldProps>(
  'UnitField',
  withLocale<ViewProps<UnitFieldProps>>(UnitView),
);
