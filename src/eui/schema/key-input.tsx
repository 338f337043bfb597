import { EuiButtonEmpty, EuiFieldText, EuiFormRow, useEuiI18n } from '@elastic/eui';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { keysOfGroup, type Binding } from '../../core/internal';

interface KeyInputProps {
  group: Binding;
  /** The key that is being renamed. */
  current?: string;
  /** Called with nothing if the person has thought better of it. */
  onDone(key?: string): void;
}

/** Asks for a key that a group does not have yet. */
export function KeyInput({ group, current, onDone }: KeyInputProps): ReactElement {
  const [text, setText] = useState(current ?? '');
  const [label, done, cancel, taken] = useEuiI18n<string[]>(
    ['hookfields.keyValue.key', 'hookfields.schema.done', 'hookfields.schema.cancel', 'hookfields.schema.keyTaken'],
    ['Key', 'Done', 'Cancel', 'This key is taken. Choose another.'],
  );
  const key = text.trim();
  const isTaken = key !== current && keysOfGroup(group).includes(key);
  const finish = () => isTaken || onDone(key && key !== current ? key : undefined);
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing || !/^(Enter|Escape)$/.test(event.key)) return;
    // Or the form would submit, and a flyout close.
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Enter') finish();
    else onDone();
  };
  const buttons = [
    <EuiButtonEmpty key="done" size="xs" isDisabled={isTaken} onClick={finish}>
      {done}
    </EuiButtonEmpty>,
    <EuiButtonEmpty key="cancel" size="xs" color="text" onClick={() => onDone()}>
      {cancel}
    </EuiButtonEmpty>,
  ];
  return (
    <EuiFormRow label={label} isInvalid={isTaken} error={taken} style={{ flex: '1 1 100%', marginBottom: 8 }}>
      <EuiFieldText
        autoFocus
        compressed
        value={text}
        isInvalid={isTaken}
        append={buttons}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={onKeyDown}
      />
    </EuiFormRow>
  );
}
