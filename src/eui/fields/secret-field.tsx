import { EuiButtonEmpty, EuiFieldPassword, useEuiI18n, type EuiFieldPasswordProps } from '@elastic/eui';
import { checkText, isBlankText, keptSecret } from '../../core/internal';
import { textOf } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { markAsSecret, useCheck } from '../entered';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { ReadOnlyValue } from '../read-only-value';
import { warnOfUnworkable } from '../unworkable-props';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

export interface SecretFieldProps extends PlaceholderProps, WithEuiProps<EuiFieldPasswordProps> {
  /** The server has a secret. A blank field then keeps it, and passes every rule, `required` too. */
  isSet?: boolean;
}

const WORDS = {
  kept: 'A secret is stored. Leave this blank to keep it.',
  replaced: 'This will replace the stored secret.',
  cleared: 'The stored secret will be cleared.',
  keep: 'Keep it',
  clear: 'Clear it',
  set: 'Set',
  notSet: 'Not set',
};

function useWords(): typeof WORDS {
  const names = Object.keys(WORDS);
  const words = useEuiI18n<string[]>(
    names.map((name) => `hookfields.secret.${name}`),
    Object.values(WORDS),
  );
  return Object.fromEntries(names.map((name, index) => [name, words[index]])) as typeof WORDS;
}

function SecretView(props: ViewProps<SecretFieldProps>) {
  const { field, isSet, isReadOnly, helpText = field.helpText } = props;
  const words = useWords();
  useCheck(field, { test: checkText, isExempt: keptSecret(props) });
  markAsSecret(field);
  warnOfUnworkable(props, 'secret');
  const value = textOf(field);
  const fate = field.value === null ? 'cleared' : isBlankText(value) ? 'kept' : 'replaced';
  const status = isSet && !isReadOnly && <span aria-live="polite">{words[fate]}</span>;
  const help = () => [status, typeof helpText === 'function' ? helpText() : helpText].flat();
  return (
    <FieldRow of={{ ...props, helpText: help }}>
      {(row) => {
        const willBeSet = fate === 'replaced' || (isSet && fate === 'kept');
        if (row.readOnly) return <ReadOnlyValue row={row} lines={[willBeSet ? words.set : words.notSet]} />;
        const isKept = fate === 'kept';
        const own = {
          ...inputProps(row),
          ...(isSet && { 'aria-required': undefined }),
          value,
          onChange: field.onChange,
          placeholder: row.placeholder ?? (isSet && isKept ? '••••••••' : undefined),
          // A browser would fill in the person's own password, and so replace the secret.
          autoComplete: 'new-password',
        };
        return (
          <div
            data-test-subj="secretField"
            style={{ display: 'grid', gridAutoFlow: 'column', gridTemplateColumns: 'minmax(0, 1fr)', gap: 4 }}
          >
            <EuiFieldPassword type="dual" {...mergeProps(own, props.euiFieldProps)} />
            {isSet && (
              <EuiButtonEmpty
                size={row.compressed ? 's' : 'm'}
                color={isKept ? 'danger' : 'primary'}
                isDisabled={row.disabled}
                data-test-subj={isKept ? 'secretFieldClear' : 'secretFieldKeep'}
                aria-describedby={row.label ? `${row.id}-label` : undefined}
                onClick={() => field.setValue(isKept ? null : '')}
              >
                {isKept ? words.clear : words.keep}
              </EuiButtonEmpty>
            )}
          </div>
        );
      }}
    </FieldRow>
  );
}

/**
 * A secret that the server never sends back. Left blank, it is left out of the data, which keeps the stored one. Text
 * replaces that, and `null` clears it.
 */
export const SecretField = createWidget<string | null, SecretFieldProps>('SecretField', SecretView);
