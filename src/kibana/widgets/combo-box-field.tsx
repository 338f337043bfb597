import { EuiComboBox, useEuiI18n, type EuiComboBoxOptionOption } from '@elastic/eui';
import { useRef } from 'react';
import { isPromise } from '../../core/internal';
import { useCommit } from '../../react/use-commit';
import { Row, widget, type WidgetProps } from './row';

function ComboBoxView(props: WidgetProps) {
  const { field } = props;
  const labels: string[] = field.value || [];
  const placeholder = useEuiI18n('hookfields.comboBox.placeholder', 'Type an entry, and press Enter');
  const box = useRef<EuiComboBox<unknown>>(null);
  // With a `delimiter`, EUI creates several entries before the next render.
  const latest = useRef(labels);
  useCommit(() => void (latest.current = labels));
  const add = (label: string) => field.setValue((latest.current = [...latest.current, label]));

  /** False tells EUI to leave the text in the box. */
  function onCreateOption(label: string): false | undefined {
    const verdict = field.validate({ value: label, validationType: 'arrayItem' });
    if (!isPromise(verdict)) return verdict.isValid ? void add(label) : false;
    void verdict.then(({ isValid }) => {
      if (!isValid) return;
      add(label);
      if (box.current?.state.searchValue.trim() === label) box.current.clearSearchValue();
    });
    return false;
  }

  const messages = ['field', 'arrayItem'].map((validationType) => field.getErrorsMessages({ validationType }));
  const error = messages.filter(Boolean).join(', ') || null;
  return (
    <Row of={props} labelAppend={field.labelAppend} error={error} isInvalid={!!error}>
      <EuiComboBox
        ref={box}
        noSuggestions
        fullWidth
        placeholder={placeholder}
        selectedOptions={labels.map((label) => ({ label }))}
        isInvalid={!!error}
        isDisabled={props.isDisabled}
        onCreateOption={onCreateOption}
        onChange={(options: EuiComboBoxOptionOption<unknown>[]) => field.setValue(options.map(({ label }) => label))}
        onSearchChange={() => field.clearErrors('arrayItem')}
        data-test-subj="input"
        {...props.euiFieldProps}
      />
    </Row>
  );
}

/** Holds a list of labels, with `singleSelection` too. The field's rules judge each new entry before it is added. */
export const ComboBoxField = /* @__PURE__ */ widget('ComboBoxField', ComboBoxView, () => []);
