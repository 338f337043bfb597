import {
  EuiFieldText,
  EuiFormControlLayoutDelimited,
  EuiSuperDatePicker,
  useEuiI18n,
  type EuiSuperDatePickerProps,
  type OnTimeChangeProps,
} from '@elastic/eui';
import { ENDS, timeRangeCheck, toPlainText, zoneOf, type End, type FieldHook } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { enteredOf, enter, setEntered } from '../entered';
import { FieldRow, inputProps, type RowState } from '../field-row';
import { IconButton } from '../icon-button';
import { mergeProps } from '../merge-props';
import { asShown, formatFor, fromPicker, toPicker } from '../ranges/picker-time';
import { endsOf, withEnds, type Span } from '../ranges/span';
import { useEndState, useRangeCheck } from '../ranges/use-range-check';
import { warnOfUnworkable } from '../unworkable-props';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

export interface TimeRangeFieldProps
  extends
    PlaceholderProps,
    WithEuiProps<
      Omit<EuiSuperDatePickerProps, 'start' | 'end' | 'showUpdateButton' | 'isQuickSelectOnly' | 'isAutoRefreshOnly'>
    > {
  /** The zone in which the picker shows instants, such as `'Europe/Paris'` or `'UTC'`. The local one by default. */
  timeZone?: string;
}

type Texts = Partial<Span>;

type OnEnds = (ends: Texts, how: { typed?: Texts; isQuickSelection?: boolean }) => void;

interface EndInputsProps {
  field: FieldHook;
  row: RowState;
  onEnds: OnEnds;
  /** Shown in place of the stored ends. */
  texts?: Texts;
}

const USUAL: Span = { start: 'now-15m', end: 'now' };

/** Both ends as text. The field keeps what was entered for as long as someone has chosen to see them so. */
function EndInputs({ field, row, onEnds, texts }: EndInputsProps) {
  const stateOf = useEndState(field);
  const typed = enteredOf<Texts>(field)?.input;
  const onText = (end: End, text: string) => onEnds({ [end]: toPlainText(text) }, { typed: { ...typed, [end]: text } });
  const [start, end] = ENDS.map((end) => (
    <EuiFieldText
      {...inputProps(stateOf(row, end))}
      controlOnly
      autoComplete="off"
      spellCheck={false}
      placeholder={row.readOnly ? undefined : (row.placeholder ?? USUAL[end])}
      value={(texts ?? typed)?.[end] ?? displayText(endsOf(field.value)[end])}
      onChange={({ target }) => onText(end, target.value)}
    />
  ));
  const { disabled: isDisabled, readOnly, compressed, isInvalid, isLoading } = row;
  const state = { isDisabled, readOnly, compressed, isInvalid, isLoading };
  return <EuiFormControlLayoutDelimited {...state} fullWidth startControl={start!} endControl={end!} />;
}

function TimeRangeView(props: ViewProps<TimeRangeFieldProps>) {
  const { field, timeZone } = props;
  const { onTimeChange, utcOffset: _, ...euiFieldProps } = props.euiFieldProps ?? {};
  warnOfUnworkable(props, 'timeRange');
  const check = timeRangeCheck(props);
  useRangeCheck(field, check);
  const asTextName = useEuiI18n('hookfields.timeRange.asText', 'Edit as text');
  const zone = zoneOf(props);
  const stored = endsOf(field.value);
  const shown = { start: toPicker(stored.start, zone), end: toPicker(stored.end, zone) };
  const { dateFormat = formatFor(Object.values(shown)) } = euiFieldProps;
  // The picker would call a stored range from now to yesterday "Last 1 day".
  const isReversed = !field.isDirty && check(field.value)?.code === 'ERR_RANGE_ORDER';
  const fitsPicker = !!shown.start && !!shown.end && !isReversed;
  const isText = !fitsPicker || !!enteredOf(field);

  const onEnds: OnEnds = (ends, { typed, isQuickSelection = false }) => {
    const next = withEnds(field.value, ends);
    enter(field, next, typed && { input: typed });
    const { start = '', end = '' } = endsOf(next) as Texts;
    onTimeChange?.({ start, end, isQuickSelection, isInvalid: !next || !!check(next) });
  };

  function onPick({ isQuickSelection, ...picked }: OnTimeChangeProps) {
    const { commonlyUsedRanges = [], recentlyUsedRanges = [] } = euiFieldProps;
    const isListed = [...commonlyUsedRanges, ...recentlyUsedRanges].some(({ start }) => start === picked.start);
    // A listed range, and a step from one that counts from now, owe nothing to how the picker shows instants.
    const isTrue = isQuickSelection && (isListed || !fitsPicker || shown.start!.startsWith('now'));
    // An end that was not touched stays as it was written.
    const changed = ENDS.filter((end) => isTrue || picked[end] !== shown[end]);
    const ends = changed.map((end) => [end, isTrue ? picked[end] : fromPicker(picked[end], zone)]);
    onEnds(Object.fromEntries(ends), { isQuickSelection });
  }

  return (
    <FieldRow of={props} naming="group" describesRequired>
      {(row) => {
        if (row.readOnly) {
          const [start, end] = ENDS.map((end) => shown[end] && asShown(shown[end], dateFormat));
          return <EndInputs field={field} row={row} onEnds={onEnds} texts={{ start, end }} />;
        }
        const own = {
          onTimeChange: onPick,
          isDisabled: row.disabled,
          isLoading: row.isLoading && !isText,
          compressed: row.compressed,
          dateFormat,
          width: 'full' as const,
          timeZoneDisplayProps: { timeZone },
        };
        return (
          <div
            style={{
              display: 'grid',
              gridTemplateColumns: `${isText ? 'auto ' : ''}minmax(0, 1fr) auto`,
              gap: 4,
              alignItems: 'center',
            }}
          >
            <EuiSuperDatePicker
              {...mergeProps(own, euiFieldProps)}
              {...(fitsPicker ? shown : USUAL)}
              showUpdateButton={false}
              isQuickSelectOnly={isText}
            />
            {isText && <EndInputs field={field} row={row} onEnds={onEnds} />}
            <IconButton
              name={asTextName}
              iconType="pencil"
              data-test-subj="timeRangeFieldAsText"
              aria-pressed={isText}
              display={isText && fitsPicker ? 'base' : 'empty'}
              isDisabled={row.disabled || !fitsPicker}
              onClick={() => setEntered(field, isText ? undefined : { input: {} })}
            />
          </div>
        );
      }}
    </FieldRow>
  );
}

/**
 * A span of time in Elasticsearch's date math, as `{ start: 'now-7d/d', end: 'now' }`, in EUI's super date picker. Its
 * ends can also be typed, and they stay text while the picker has no way to show them.
 */
export const TimeRangeField = createWidget<Span | '', TimeRangeFieldProps>('TimeRangeField', TimeRangeView);
