import { EuiFieldText, type EuiFieldTextProps } from '@elastic/eui';
import type { ChangeEvent } from 'react';
import { displayText } from '../../react/dom-host';
import { numberOf } from '../../validators/numbers/number-rule';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { formatNumber } from '../parsing/number';
import { useNumberParser } from '../parsing/use-number-parser';
import { useTypedText } from '../use-typed-text';
import type { ViewProps, WithEuiProps } from '../widget-props';
import { withLocale, type LocaleProps } from '../with-locale';

export interface NumberFieldProps extends LocaleProps, WithEuiProps<EuiFieldTextProps> {}

// A text input: `type="number"` hides text that it cannot read, ignores the locale given, and changes under the wheel.
function NumberView(props: ViewProps<NumberFieldProps> & { locale: string }) {
  const { field, locale } = props;
  const isStorable = (text: string) => !Number.isNaN(numberOf(text));
  const { text, onText, onBlur } = useTypedText(field, {
    parse: useNumberParser(locale),
    format: (value) => (typeof value === 'number' ? formatNumber(value, locale) : displayText(value)),
    isStorable,
  });
  const onChange = (event: ChangeEvent<HTMLInputElement>) => onText(event.target.value);
  return (
    <FieldRow of={props}>
      {(row) => (
        <EuiFieldText
          inputMode="decimal"
          autoComplete="off"
          {...mergeProps({ ...inputProps(row, props), value: text, onChange, onBlur }, props.euiFieldProps)}
        />
      )}
    </FieldRow>
  );
}

/** A number, read as its locale writes it. Text that is no number is an error, and a blank field is left out. */
export const NumberField = createWidget<number | '', NumberFieldProps>(
  'NumberField',
  withLocale<ViewProps<NumberFieldProps>>(NumberView),
);
