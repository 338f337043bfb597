import { EuiFieldText, type EuiFieldTextProps } from '@elastic/eui';
import type { ChangeEvent } from 'react';
import { numberCheck, numberOf } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { formatNumber } from '../parsing/number';
import { useNumberNotation } from '../parsing/use-number-notation';
import { warnOfUnworkable } from '../unworkable-props';
import { useTypedText } from '../use-typed-text';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';
import { withLocale, type LocaleProps } from '../with-locale';

export interface NumberFieldProps extends LocaleProps, PlaceholderProps, WithEuiProps<EuiFieldTextProps> {}

// A text input: `type="number"` hides text that it cannot read, ignores the locale given, and changes under the wheel.
function NumberView(props: ViewProps<NumberFieldProps> & { locale: string }) {
  const { field, locale, euiFieldProps } = props;
  warnOfUnworkable(props, 'number');
  const { parse, inOwnWords } = useNumberNotation(locale);
  const check = numberCheck(props);
  const { text, onText, onBlur } = useTypedText(field, {
    parse,
    format: (value) => (Number.isNaN(numberOf(value)) ? displayText(value) : formatNumber(String(value), locale)),
    check: (value) => inOwnWords(check(value)),
  });
  const onChange = (event: ChangeEvent<HTMLInputElement>) => onText(event.target.value);
  return (
    <FieldRow of={props}>
      {(row) => (
        <EuiFieldText
          inputMode="decimal"
          autoComplete="off"
          {...mergeProps({ ...inputProps(row), value: text, onChange, onBlur }, euiFieldProps)}
          {...(euiFieldProps?.type === 'number' && { type: 'text' })}
        />
      )}
    </FieldRow>
  );
}

/**
 * A number, read as its locale writes it. Text that is no number is an error, and so is a number that the `min`, `max`
 * or `step` in `euiFieldProps` rules out. A blank field is left out.
 */
export const NumberField = createWidget<number | '', NumberFieldProps>(
  'NumberField',
  withLocale<ViewProps<NumberFieldProps>>(NumberView),
);
