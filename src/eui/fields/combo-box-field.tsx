import { EuiComboBox, useEuiI18n, type EuiComboBoxOptionOption, type EuiComboBoxProps } from '@elastic/eui';
import { useMemo, useRef, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { useCommit } from '../../react/use-commit';
import { listOf, toChoices, type Choice, type OptionsProps, type OptionValue } from '../choices';
import { Entry, splitEntries, type EntrySettings } from '../combo-box/entry';
import { useLoadedOptions, type LoadOptions } from '../combo-box/use-loaded-options';
import { createWidget } from '../create-widget';
import { controlOf, draftOf } from '../draft';
import { FieldRow, inputProps } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { mergeProps } from '../merge-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

type EuiProps = EuiComboBoxProps<OptionValue>;
type EuiOption = EuiComboBoxOptionOption<OptionValue>;

export interface ComboBoxFieldProps extends OptionsProps, WithEuiProps<Omit<EuiProps, 'options' | 'delimiter'>> {
  /** Fetches the options for what is typed. The signal is aborted when the text changes. */
  loadOptions?: LoadOptions;
  /** Holds one value instead of a list. */
  singleSelection?: boolean;
  /** False allows only the options. By default, any text can be added. */
  isFreeEntry?: boolean;
  /** Also ends an entry, typed or pasted. There is none by default, since a value may hold a comma. */
  delimiter?: string;
}

const isSingle = (props: ComboBoxFieldProps) => !!(props.singleSelection ?? props.euiFieldProps?.singleSelection);

const toEui = ({ key, label, value, isDisabled }: Choice): EuiOption => ({
  key,
  label,
  value: value as OptionValue,
  disabled: isDisabled,
});

/** "Logs" and "logs" are two entries, and yet a search finds both. */
const optionMatcher: EuiProps['optionMatcher'] = ({ option, searchValue }) =>
  option.label.toLowerCase().includes(searchValue.trim().toLowerCase());

function ComboBoxView(props: ViewProps<ComboBoxFieldProps>) {
  const { field, loadOptions, isFreeEntry = true, delimiter } = props;
  const [notAnOption, onlyOne, loadFailed] = useEuiI18n<string[]>(
    ['notAnOption', 'onlyOne', 'loadFailed'].map((token) => `hookfields.comboBox.${token}`),
    ['Choose one of the options.', 'Enter one value only.', 'The options could not be loaded.'],
  );
  const draft = draftOf<string>(field);
  const text = draft?.input ?? '';
  const [isFocused, setIsFocused] = useState(false);
  const loaded = useLoadedOptions(loadOptions, isFocused ? text : undefined);
  const options = loaded.options ?? props.options;
  const choices = useMemo(() => toChoices(options), [options]);
  // A later search may no longer offer a selected option, and its label must outlive that.
  const [seen] = useState(() => new Map<unknown, Choice>());
  const byValue = useMemo(() => new Map<unknown, Choice>(choices.map((choice) => [choice.value, choice])), [choices]);
  const selected = toChoices<unknown>([], listOf(field.value)).map(
    (stored) => byValue.get(stored.value) ?? seen.get(stored.value) ?? stored,
  );

  const settings = {
    field,
    isAltered: field.value !== controlOf(field)?.value,
    choices,
    isSingle: isSingle(props),
    isFreeEntry,
    delimiter,
    messages: { notAnOption: notAnOption!, onlyOne: onlyOne! },
  };
  const latest = useRef<EntrySettings>(settings);
  const [entry] = useState(() => new Entry(() => latest.current));
  const box = useRef<EuiComboBox<OptionValue>>(null);
  useCommit(() => {
    latest.current = settings;
    for (const choice of selected) seen.set(choice.value, choice);
  });
  // EUI keeps the text in its own state, and has no prop for it.
  useCommit(() => box.current?.setState({ searchValue: text }), [text, draft]);

  const onKeyDownCapture = (event: KeyboardEvent) => {
    const input = event.target as HTMLElement;
    if (event.key !== 'Enter' || input.tagName !== 'INPUT' || props.euiFieldProps?.onCreateOption !== undefined) return;
    if (event.nativeEvent.isComposing) return event.stopPropagation();
    if (!input.getAttribute('aria-activedescendant')) entry.retry();
  };
  const onPaste = (event: ClipboardEvent) => {
    const pasted = event.clipboardData.getData('text');
    if (!/[\r\n\t]/.test(pasted) && splitEntries(pasted, delimiter).length < 2) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.target as HTMLInputElement;
    entry.type(text.slice(0, selectionStart ?? 0) + pasted + text.slice(selectionEnd ?? 0));
    entry.commit();
  };
  const own = {
    options: choices.map(toEui),
    selectedOptions: selected.map((choice) => ({ ...toEui(choice), disabled: undefined })),
    singleSelection: settings.isSingle && { asPlainText: true },
    noSuggestions: !choices.length && !loadOptions,
    async: !!loadOptions,
    isCaseSensitive: true,
    optionMatcher,
    // EUI would announce the list of options as a modal dialog with no name.
    inputPopoverProps: { panelProps: { role: undefined, 'aria-modal': undefined } },
    onChange: (next: EuiOption[]) => entry.select(next.map(({ value }) => value)),
    onCreateOption: isFreeEntry ? () => (entry.commit(), false) : undefined,
    onSearchChange(typed: string) {
      entry.type(typed);
      if (delimiter && typed.endsWith(delimiter)) entry.commit();
    },
    onFocus: () => setIsFocused(true),
    onBlur() {
      setIsFocused(false);
      if (!props.euiFieldProps?.onCreateOption) entry.commit();
    },
  };

  return (
    <FieldRow
      of={props}
      // Someone who is typing an entry need not be told to enter one.
      shows={({ code }) => !text || code !== 'ERR_FIELD_MISSING'}
      notice={loaded.hasFailed ? loadFailed : undefined}
    >
      {(row) => {
        const {
          disabled,
          isLoading,
          'aria-required': _required,
          'aria-invalid': _invalid,
          'aria-busy': _busy,
          ...state
        } = inputProps(row, props);
        const all = { ...state, ...own, isDisabled: disabled, isLoading: isLoading || loaded.isLoading };
        return (
          <InputAttributes row={row} onKeyDownCapture={onKeyDownCapture} onPaste={onPaste}>
            <EuiComboBox {...mergeProps(all, props.euiFieldProps)} ref={box} />
          </InputAttributes>
        );
      }}
    </FieldRow>
  );
}

/** A list of entries, typed freely or picked from options. An entry that an item rule refuses stays there to be mended. */
export const ComboBoxField = createWidget<readonly OptionValue[] | OptionValue, ComboBoxFieldProps>(
  'ComboBoxField',
  ComboBoxView,
  (props) => (isSingle(props) ? '' : []),
);
