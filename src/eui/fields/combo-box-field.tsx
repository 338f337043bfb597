import { EuiComboBox, useEuiI18n, type EuiComboBoxProps } from '@elastic/eui';
import { useMemo, useRef, useState, type ClipboardEvent, type KeyboardEvent } from 'react';
import { comboBoxCheck, holdsOne, warn } from '../../core/internal';
import { useCommit } from '../../react/use-commit';
import { listOf, toChoices, type OptionValue } from '../choices';
import { splitEntries } from '../combo-box/entry';
import { toEuiOptions, toSelected, type EuiOption } from '../combo-box/eui-options';
import { useEntry } from '../combo-box/use-entry';
import { useLoadedOptions, type LoadOptions, type Options } from '../combo-box/use-loaded-options';
import { useSelectedChoices, type ResolveOptions } from '../combo-box/use-selected-choices';
import { createWidget } from '../create-widget';
import { controlOf, isOnTypedForm, enteredTextOf } from '../entered';
import { FieldRow, type RowState } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { mergeProps } from '../merge-props';
import { ReadOnlyValue } from '../read-only-value';
import { useFieldType } from '../use-field-type';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

type EuiProps = EuiComboBoxProps<OptionValue>;

export interface ComboBoxFieldProps extends PlaceholderProps, WithEuiProps<Omit<EuiProps, 'options' | 'delimiter'>> {
  /** The choices: strings, `{ value, label, isDisabled }`, or groups of those as `{ label, options }`. */
  options?: Options;
  /** Fetches the options for what is typed. The signal is aborted when the text changes. */
  loadOptions?: LoadOptions;
  /** Fetches the options for stored values that no option names, so that ids are shown by their labels. */
  resolveOptions?: ResolveOptions;
  /** Holds one value instead of a list. */
  singleSelection?: boolean;
  /** False allows only the options. By default, any text can be added. */
  isFreeEntry?: boolean;
  /** False drops a search that is left without Enter. By default, leaving the box or submitting adds it. */
  addsOnBlur?: boolean;
  /** Also ends an entry, typed or pasted. There is none by default, since a value may hold a comma. */
  delimiter?: string;
}

/** "Logs" and "logs" are two entries, and yet a search finds both. */
const ignoringCase: EuiProps['optionMatcher'] = ({ option, searchValue }) =>
  option.label.toLowerCase().includes(searchValue.trim().toLowerCase());

const firstOf = (value: unknown) => (Array.isArray(value) && value.length < 2 ? value[0] : value);

function warnOfMisfit({ field }: ViewProps, isSingle: boolean): void {
  if (process.env.NODE_ENV === 'production' || field.value == null || Array.isArray(field.value) !== isSingle) return;
  const [holds, gives, remedy] = isSingle ? ['a list', 'one value', 'Remove'] : ['one value', 'a list', 'Add'];
  const message = `"${field.path}" holds ${holds}, and an edit in its combo box makes ${gives} of it.`;
  const tree = controlOf(field)?.node.tree;
  // Any form may start a list as blank text, but a typed one says that text is meant.
  if (tree && (field.value !== '' || isOnTypedForm(field))) warn(tree, `${message} ${remedy} singleSelection.`);
}

const stateOf = ({ id, isInvalid, disabled, compressed, fullWidth, placeholder, aria }: RowState) => ({
  id,
  isInvalid,
  isDisabled: disabled,
  compressed,
  fullWidth,
  placeholder,
  'aria-label': aria['aria-label'],
  'aria-describedby': aria['aria-describedby'],
});

function ComboBoxView(props: ViewProps<ComboBoxFieldProps>) {
  const { field, loadOptions, isFreeEntry = true, addsOnBlur = true, delimiter } = props;
  const { onChange, onCreateOption, isCaseSensitive, inputPopoverProps, ...euiFieldProps } = props.euiFieldProps ?? {};
  const isSingle = holdsOne(props);
  useFieldType(props, 'comboBox', comboBoxCheck(props), isSingle ? firstOf : listOf);
  // Only a typed form says that the data's shape is meant. In any other, the edit that changes the shape is warned of.
  if (isOnTypedForm(field)) warnOfMisfit(props, isSingle);
  const [notAnOption, onlyOne, loadFailed] = useEuiI18n<string[]>(
    ['notAnOption', 'onlyOne', 'loadFailed'].map((token) => `hookfields.comboBox.${token}`),
    ['Choose one of the options.', 'Enter one value only.', 'The options could not be loaded.'],
  );

  const entered = enteredTextOf(field);
  const text = entered?.input ?? '';
  const [isFocused, setIsFocused] = useState(false);
  const loaded = useLoadedOptions(loadOptions, isFocused || text ? text : undefined);
  const options = loaded.options ?? props.options;
  const choices = useMemo(() => toChoices<unknown>(options), [options]);
  const euiOptions = useMemo(() => toEuiOptions(choices), [choices]);
  const named = useSelectedChoices(listOf(field.value), choices, props.resolveOptions);
  const selectedFor = (values: unknown[]) =>
    toChoices<unknown>([], values).map((stored) =>
      toSelected([...choices, ...named.selected].find(({ value }) => value === stored.value) ?? stored),
    );

  const entry = useEntry({
    field,
    isAltered: field.value !== controlOf(field)?.value,
    choices,
    isSingle,
    isFreeEntry,
    isCaseSensitive: isCaseSensitive ?? isFreeEntry,
    addsOnBlur,
    isLoading: loaded.isLoading,
    delimiter,
    onCreate: (text) => onCreateOption?.(text, choices.map(toSelected)),
    onSelect(values) {
      warnOfMisfit(props, isSingle);
      onChange?.(selectedFor(values));
    },
    messages: { notAnOption: notAnOption!, onlyOne: onlyOne! },
  });
  const box = useRef<EuiComboBox<OptionValue>>(null);
  // EUI keeps the text in its own state, and has no prop for it.
  useCommit(() => box.current?.setState({ searchValue: text }), [text, entered, props.isReadOnly]);

  // In a closed box, EUI hands text that is no option to the application, which may make it one.
  const isTextTheirs = !isFreeEntry && !!onCreateOption;
  const isLeaving = useRef(false);
  const onKeyDownCapture = (event: KeyboardEvent) => {
    const input = event.target as HTMLElement;
    if (event.key !== 'Enter' || input.tagName !== 'INPUT' || isTextTheirs) return;
    if (event.nativeEvent.isComposing) return event.stopPropagation();
    if (!input.getAttribute('aria-activedescendant')) entry.retry();
  };
  const onPaste = (event: ClipboardEvent) => {
    const pasted = event.clipboardData.getData('text');
    if (props.isDisabled || (!/[\r\n\t]/.test(pasted) && splitEntries(pasted, delimiter).length < 2)) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.target as HTMLInputElement;
    entry.type(text.slice(0, selectionStart ?? 0) + pasted + text.slice(selectionEnd ?? 0));
    entry.commit();
  };
  const own = {
    options: euiOptions,
    selectedOptions: named.selected.map(toSelected),
    singleSelection: isSingle && { asPlainText: true },
    noSuggestions: !choices.length && !loadOptions,
    async: !!loadOptions,
    isLoading: field.isValidating || loaded.isLoading || named.isLoading,
    isCaseSensitive: isCaseSensitive ?? true,
    ...(isCaseSensitive === undefined && { optionMatcher: ignoringCase }),
    inputPopoverProps: {
      ...inputPopoverProps,
      // EUI would announce the list of options as a modal dialog with no name.
      panelProps: { role: undefined, 'aria-modal': undefined, ...inputPopoverProps?.panelProps },
    },
    onChange: (next: EuiOption[]) => isLeaving.current || entry.select(next.map(({ value }) => value)),
    onCreateOption: isFreeEntry ? () => (entry.commit(), false) : onCreateOption,
    onSearchChange(typed: string) {
      entry.type(typed);
      if (delimiter && typed.endsWith(delimiter)) entry.commit();
    },
    onFocus: () => setIsFocused(true),
    onBlur() {
      setIsFocused(false);
      // Next, EUI would add an option that the text names. That is for the entry to decide.
      isLeaving.current = !isTextTheirs;
      if (!isTextTheirs) entry.leave();
    },
  };

  return (
    <FieldRow
      of={props}
      // Someone who is typing an entry need not be told to enter one.
      shows={({ code }) => !text || code !== 'ERR_FIELD_MISSING'}
      notice={loaded.hasFailed || named.hasFailed ? loadFailed : undefined}
    >
      {(row) =>
        row.readOnly ? (
          <ReadOnlyValue row={row} lines={named.selected.map(({ label }) => label)} />
        ) : (
          <InputAttributes
            row={row}
            onKeyDownCapture={onKeyDownCapture}
            onPaste={onPaste}
            onBlur={() => (isLeaving.current = false)}
          >
            <EuiComboBox {...(mergeProps({ ...stateOf(row), ...own }, euiFieldProps) as EuiProps)} ref={box} />
          </InputAttributes>
        )
      }
    </FieldRow>
  );
}

/** A list of entries, typed freely or picked from options. An entry that an item rule refuses stays there to be mended. */
export const ComboBoxField = createWidget<readonly OptionValue[] | OptionValue, ComboBoxFieldProps>(
  'ComboBoxField',
  ComboBoxView,
  (props) => (holdsOne(props) ? '' : []),
);
