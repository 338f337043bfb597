import { EuiButtonEmpty, EuiFieldText, EuiI18n, useEuiI18n, type EuiFieldTextProps } from '@elastic/eui';
import type { ChangeEvent } from 'react';
import { isBlankText, isPlainObject } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { draftOf, enter } from '../draft';
import { FieldRow } from '../field-row';
import { IconButton } from '../icon-button';
import { mergeProps } from '../merge-props';
import { useFocusAfter } from '../use-focus-after';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface KeyValueFieldProps extends WithEuiProps<EuiFieldTextProps> {
  /** What a key is called: "Key" by default. */
  keyLabel?: string;
  /** What a value is called: "Value" by default. */
  valueLabel?: string;
}

/** A stored key and value stay exactly as they were until someone edits them. */
interface Pair {
  id: number;
  key: string;
  typedKey?: string;
  value: unknown;
}

const isUnused = ({ key, value }: Pair) => !key && isBlankText(value);

/** The pairs whose key is blank or repeated. */
function faultyPairs(pairs: Pair[]): Pair[] {
  const counts = new Map<string, number>();
  for (const { key } of pairs) counts.set(key, (counts.get(key) ?? 0) + 1);
  return pairs.filter((pair) => (pair.key ? counts.get(pair.key)! > 1 : !isUnused(pair)));
}

function KeyValueView(props: ViewProps<KeyValueFieldProps>) {
  const { field, euiFieldProps } = props;
  const [keyText, valueText, addText, blankText, duplicateText] = useEuiI18n<string[]>(
    ['key', 'value', 'add', 'blankKey', 'duplicateKey'].map((token) => `hookfields.keyValue.${token}`),
    ['Key', 'Value', 'Add entry', 'Give each value a key.', 'A key is used twice. Rename or remove one.'],
  );
  const { keyLabel = keyText, valueLabel = valueText } = props;
  const [container, focusAfter] = useFocusAfter<HTMLDivElement>();
  const stored = Object.entries(isPlainObject(field.value) ? field.value : {});
  const pairs = draftOf<Pair[]>(field)?.input ?? stored.map(([key, value], id): Pair => ({ id, key, value }));
  const faulty = new Set(faultyPairs(pairs));

  const change = (next: Pair[], changesValue = true) => {
    const [fault] = faultyPairs(next);
    const error =
      fault &&
      (fault.key
        ? { code: 'ERR_DUPLICATE_KEY', key: fault.key, message: duplicateText! }
        : { code: 'ERR_BLANK_KEY', message: blankText! });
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
      {({ disabled, isInvalid, aria }) => {
        const input = (
          name: string | undefined,
          index: number,
          value: string,
          isWrong: boolean,
          onText: (text: string) => void,
        ) => {
          const onChange = (event: ChangeEvent<HTMLInputElement>) => onText(event.target.value);
          const own = { value, onChange, disabled, fullWidth: true, placeholder: name, isInvalid: isWrong };
          return (
            <EuiFieldText
              aria-label={`${name} ${index + 1}`}
              aria-describedby={aria['aria-describedby']}
              {...mergeProps(own, euiFieldProps)}
            />
          );
        };
        return (
          <div ref={container} style={{ display: 'grid', gap: 8, justifyItems: 'start' }}>
            {pairs.map((pair, index) => (
              <div
                key={pair.id}
                style={{
                  display: 'grid',
                  gridTemplateColumns: '1fr 1fr auto',
                  gap: 8,
                  alignItems: 'center',
                  width: '100%',
                }}
              >
                {input(keyLabel, index, pair.typedKey ?? pair.key, isInvalid && faulty.has(pair), (typedKey) =>
                  edit(pair, { typedKey, key: typedKey.trim() }),
                )}
                {input(valueLabel, index, displayText(pair.value), false, (value) => edit(pair, { value }))}
                <EuiI18n
                  token="hookfields.keyValue.remove"
                  default="Remove entry {position}"
                  values={{ position: index + 1 }}
                >
                  {(name: string) => (
                    <IconButton
                      name={name}
                      iconType="trash"
                      color="danger"
                      isDisabled={disabled}
                      onClick={() => remove(index)}
                    />
                  )}
                </EuiI18n>
              </div>
            ))}
            <EuiButtonEmpty size="s" flush="left" iconType="plusCircle" isDisabled={disabled} onClick={add}>
              {addText}
            </EuiButtonEmpty>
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
