import { EuiButtonEmpty, EuiFieldText, useEuiI18n, type EuiFieldTextProps } from '@elastic/eui';
import type { ChangeEvent } from 'react';
import { blankKeyError, checkKeyValue, duplicateKeyError, isBlankText, isPlainObject } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { enteredOf, enter } from '../entered';
import { FieldRow } from '../field-row';
import { IconButton } from '../icon-button';
import { iconNamed } from '../icons';
import { mergeProps } from '../merge-props';
import { ReadOnlyValue } from '../read-only-value';
import { useFieldType } from '../use-field-type';
import { useFocusAfter } from '../use-focus-after';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface KeyValueFieldProps extends WithEuiProps<EuiFieldTextProps> {
  /** What a key is called: "Key" by default. */
  keyLabel?: string;
  /** What a value is called: "Value" by default. */
  valueLabel?: string;
  /** Shown in a value that is empty: `valueLabel` by default. */
  placeholder?: string;
}

/** A stored key and value stay exactly as they were until someone edits them. */
interface Pair {
  id: number;
  key: string;
  typedKey?: string;
  value: unknown;
}

type Typing = ChangeEvent<HTMLInputElement>;

/** An entry that was restored from a storage may hold anything. */
const arePairs = (input: unknown): input is Pair[] =>
  Array.isArray(input) && input.every((pair) => typeof pair?.key === 'string');

const isUnused = ({ key, value }: Pair) => !key && isBlankText(value);

/** The pairs whose key is blank or repeated. */
function faultyPairs(pairs: Pair[]): Pair[] {
  const counts = new Map<string, number>();
  for (const { key } of pairs) counts.set(key, (counts.get(key) ?? 0) + 1);
  return pairs.filter((pair) => (pair.key ? counts.get(pair.key)! > 1 : !isUnused(pair)));
}

function RemoveButton({ position, ...props }: { position: number; isDisabled?: boolean; onClick(): void }) {
  const name = useEuiI18n('hookfields.keyValue.remove', 'Remove entry {position}', { position });
  return <IconButton name={name} iconType="trash" color="danger" {...props} />;
}

function KeyValueView(props: ViewProps<KeyValueFieldProps>) {
  const { field } = props;
  // The id is the group's.
  const { id: _id, ...euiFieldProps } = props.euiFieldProps ?? {};
  useFieldType(props, 'keyValue', checkKeyValue);
  const [keyText, valueText, addText, blankText, duplicateText] = useEuiI18n<string[]>(
    ['key', 'value', 'add', 'blankKey', 'duplicateKey'].map((token) => `hookfields.keyValue.${token}`),
    ['Key', 'Value', 'Add entry', blankKeyError().message, duplicateKeyError('').message],
  );
  const { keyLabel = keyText, valueLabel = valueText } = props;
  const [container, focusAfter] = useFocusAfter<HTMLDivElement>();
  const stored = Object.entries(isPlainObject(field.value) ? field.value : {});
  const typed = enteredOf(field)?.input;
  const pairs = arePairs(typed) ? typed : stored.map(([key, value], id): Pair => ({ id, key, value }));
  const faulty = new Set(faultyPairs(pairs));

  const change = (next: Pair[], changesValue = true) => {
    const [fault] = faultyPairs(next);
    const error = fault && (fault.key ? duplicateKeyError(fault.key, duplicateText) : blankKeyError(blankText));
    const record = Object.fromEntries(next.filter(({ key }) => key).map(({ key, value }) => [key, value]));
    enter(field, changesValue ? record : field.value, { input: next, error });
  };
  const edit = (pair: Pair, part: Partial<Pair>) =>
    change(pairs.map((other) => (other === pair ? { ...pair, ...part } : other)));
  const focusRow = (index: number) =>
    focusAfter((root) => root.querySelectorAll('input')[index * 2] ?? root.querySelector('button'));
  const add = () => {
    focusRow(pairs.length);
    change([...pairs, { id: (pairs.at(-1)?.id ?? -1) + 1, key: '', value: '' }], false);
  };
  const remove = (index: number) => {
    focusRow(Math.min(index, pairs.length - 2));
    change(pairs.filter((_, at) => at !== index));
  };

  return (
    <FieldRow of={props} naming="group" needsSpinner describesRequired>
      {(row) => {
        const { disabled, readOnly, compressed, isInvalid, placeholder = valueLabel, aria } = row;
        if (readOnly && !pairs.length)
          return <ReadOnlyValue row={{ ...row, aria: { ...aria, 'aria-label': valueLabel } }} lines={[]} />;
        const shared = {
          disabled,
          readOnly,
          compressed,
          fullWidth: true,
          'aria-describedby': aria['aria-describedby'],
        };
        const gap = compressed ? 4 : 8;
        const columns = readOnly ? '1fr 1fr' : '1fr 1fr auto';
        return (
          <div ref={container} data-test-subj="keyValueField" style={{ display: 'grid', gap, justifyItems: 'start' }}>
            {pairs.map((pair, index) => {
              const key = {
                ...shared,
                'aria-label': `${keyLabel} ${index + 1}`,
                placeholder: keyLabel,
                value: pair.typedKey ?? pair.key,
                isInvalid: isInvalid && faulty.has(pair),
                onChange: ({ target }: Typing) => edit(pair, { typedKey: target.value, key: target.value.trim() }),
              };
              const value = {
                ...shared,
                'aria-label': `${valueLabel} ${index + 1}`,
                placeholder,
                value: displayText(pair.value),
                onChange: ({ target }: Typing) => edit(pair, { value: target.value }),
              };
              return (
                <div
                  key={pair.id}
                  style={{ display: 'grid', gridTemplateColumns: columns, gap, alignItems: 'center', width: '100%' }}
                >
                  <EuiFieldText {...mergeProps(key, euiFieldProps)} />
                  <EuiFieldText {...mergeProps(value, euiFieldProps)} />
                  {!readOnly && (
                    <RemoveButton position={index + 1} isDisabled={disabled} onClick={() => remove(index)} />
                  )}
                </div>
              );
            })}
            {!readOnly && (
              <EuiButtonEmpty
                size={compressed ? 'xs' : 's'}
                flush="left"
                iconType={iconNamed('plusCircle')}
                isDisabled={disabled}
                onClick={add}
              >
                {addText}
              </EuiButtonEmpty>
            )}
          </div>
        );
      }}
    </FieldRow>
  );
}

/** An object whose keys a person chooses, such as labels or headers. A blank or repeated key is an error. */
export const KeyValueField = createWidget<Record<string, string>, KeyValueFieldProps>(
  'KeyValueField',
  KeyValueView,
  () => ({}),
);
