import { EuiFieldText, EuiSelect, useEuiI18n, type EuiFieldTextProps } from '@elastic/eui';
import { useState, type ChangeEvent } from 'react';
import { displayText } from '../../react/dom-host';
import { toChoices, type OptionsProps } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { formatNumber } from '../parsing/number';
import { toPlainText } from '../../core/field-types/plain-text';
import { useNumberParser } from '../parsing/use-number-parser';
import { useTypedText, type Parsed } from '../use-typed-text';
import type { ViewProps, WithEuiProps } from '../widget-props';
import { withLocale, type LocaleProps } from '../with-locale';

export interface UnitFieldProps extends LocaleProps, WithEuiProps<EuiFieldTextProps> {
  /** Elasticsearch's `'time'` units (the default) or `'bytes'` units, or a list of your own. */
  units?: 'time' | 'bytes' | OptionsProps['options'];
  /** The unit that an empty field starts with. */
  defaultUnit?: string;
}

const TIME = { ms: 'milliseconds', s: 'seconds', m: 'minutes', h: 'hours', d: 'days' };
const BYTES = ['b', 'kb', 'mb', 'gb', 'tb', 'pb'].map((value) => ({ value, label: value.toUpperCase() }));
/** A stored value: a number in plain notation, and perhaps a unit. */
const STORED = /^(-?\d+(?:\.\d+)?)([^\d\s.,]*)$/;

function UnitView(props: ViewProps<UnitFieldProps> & { locale: string }) {
  const { field, locale, units = 'time' } = props;
  const timeLabels = useEuiI18n<string[]>(
    Object.keys(TIME).map((unit) => `hookfields.unit.${unit}`),
    Object.values(TIME),
  );
  const options =
    units === 'time'
      ? Object.keys(TIME).map((value, i) => ({ value, label: timeLabels[i] }))
      : units === 'bytes'
        ? BYTES
        : units;
  const known = toChoices(options).map(({ key }) => key);
  const unitLabel = useEuiI18n('hookfields.unit.label', '{label} unit', {
    label: String(field.label ?? props['aria-label'] ?? ''),
  });
  const unknownUnit = useEuiI18n('hookfields.unit.unknown', 'Use one of these units: {units}.', {
    units: known.join(', '),
  });
  const parseNumber = useNumberParser(locale);

  const [picked, setPicked] = useState(
    props.defaultUnit ?? (units === 'time' ? 's' : units === 'bytes' ? 'mb' : (known[0] ?? '')),
  );
  const stored = STORED.exec(displayText(field.value));
  const unit = stored ? stored[2]! : picked;

  const parse = (typed: string, chosen = unit || picked): Parsed<string> => {
    const text = toPlainText(typed.slice(0, 500));
    const suffix = /[^\d\s.,]*$/.exec(text)![0];
    const number = parseNumber(text.slice(0, text.length - suffix.length));
    if (number.error) return number;
    // -1 switches an Elasticsearch setting off, and has no unit.
    if (number.value === -1 && !suffix && typeof units === 'string') return { value: '-1' };
    // Elsewhere in Elasticsearch, M is months: it must not be taken for minutes.
    const alike =
      units === 'time' && suffix === 'M' ? [] : known.filter((key) => key.toLowerCase() === suffix.toLowerCase());
    const typedUnit = known.includes(suffix) ? suffix : alike.length === 1 ? alike[0] : undefined;
    if (suffix && !typedUnit) return { error: { code: 'ERR_UNKNOWN_UNIT', units: known, message: unknownUnit } };
    return {
      value: `${number.value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 })}${typedUnit ?? chosen}`,
    };
  };
  const { text, onText, onBlur } = useTypedText(field, {
    parse,
    format: (value) => (stored ? formatNumber(Number(stored[1]), locale) : displayText(value)),
    isStorable: (text) => STORED.test(text),
  });
  const isUnread = !stored || !!parse(text).error;
  const shownUnit = isUnread ? picked : unit;

  const onChange = (event: ChangeEvent<HTMLInputElement>) => {
    setPicked(shownUnit || picked);
    onText(event.target.value, event.target.value.trim() ? parse(event.target.value, shownUnit || picked) : undefined);
  };
  const onUnit = ({ target }: ChangeEvent<HTMLSelectElement>) => {
    setPicked(target.value);
    if (stored) field.setValue(`${stored[1]}${target.value}`);
  };

  return (
    <FieldRow of={props}>
      {(row) => (
        <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr) auto', gap: 8 }}>
          <EuiFieldText
            autoComplete="off"
            {...mergeProps({ ...inputProps(row, props), value: text, onChange, onBlur }, props.euiFieldProps)}
          />
          <EuiSelect
            aria-label={unitLabel}
            options={toChoices(options, [shownUnit]).map(({ key, label, isDisabled }) => ({
              value: key,
              text: label,
              disabled: isDisabled,
            }))}
            hasNoInitialSelection={!shownUnit}
            value={shownUnit}
            onChange={onUnit}
            disabled={row.disabled}
            compressed={props.euiFieldProps?.compressed}
          />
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
