import {
  EuiFieldText,
  EuiFormControlLayoutDelimited,
  EuiSuperDatePicker,
  useEuiI18n,
  type EuiSuperDatePickerProps,
  type OnTimeChangeProps,
} from '@elastic/eui';
import { ENDS, timeRangeCheck, toPlainText, type End, type FieldHook } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { draftOf, enter, setDraft } from '../draft';
import { FieldRow, inputProps, type RowState } from '../field-row';
import { IconButton } from '../icon-button';
import { mergeProps } from '../merge-props';
import { fromPicker, toPicker } from '../ranges/picker-time';
import { endsOf, withEnds, type Span } from '../ranges/span';
import { useEndState, useRangeCheck } from '../ranges/use-range-check';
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

const USUAL: Span = { start: 'now-15m', end: 'now' };

/** Both ends as text. The field has a draft for as long as someone has chosen to see them so. */
function EndInputs({ field, row }: { field: FieldHook; row: RowState }) {
  const stateOf = useEndState(field);
  const typed = draftOf<Texts>(field)?.input;
  const onText = (end: End, text: string) =>
    enter(field, withEnds(field.value, { [end]: toPlainText(text) }), { input: { ...typed, [end]: text } });
  const [start, end] = ENDS.map((end) => (
    <EuiFieldText
      {...inputProps(stateOf(row, end))}
      controlOnly
      autoComplete="off"
      spellCheck={false}
      placeholder={row.readOnly ? undefined : (row.placeholder ?? USUAL[end])}
      value={typed?.[end] ?? displayText(endsOf(field.value)[end])}
      onChange={({ target }) => onText(end, target.value)}
    />
  ));
  const { disabled: isDisabled, readOnly, compressed, isInvalid, isLoading } = row;
  const state = { isDisabled, readOnly, compressed, isInvalid, isLoading };
  return <EuiFormControlLayoutDelimited {...state} fullWidth startControl={start!} endControl={end!} />;
}

function TimeRangeView(props: ViewProps<TimeRangeFieldProps>) {
  const { field, timeZone } = props;
  useRangeCheck(field, timeRangeCheck(props));
  const asTextName = useEuiI18n('hookfields.timeRange.asText', 'Edit as text');
  const stored = endsOf(field.value);
  const shown = { start: toPicker(stored.start, timeZone), end: toPicker(stored.end, timeZone) };
  const fitsPicker = !!shown.start && !!shown.end;
  const isText = !fitsPicker || !!draftOf(field);

  function onTimeChange(picked: OnTimeChangeProps) {
    // An end that was not touched stays as it was written.
    const changed = ENDS.filter((end) => picked[end] !== shown[end]);
    const ends = Object.fromEntries(changed.map((end) => [end, fromPicker(picked[end], timeZone)]));
    enter(field, withEnds(field.value, ends), undefined);
  }

  return (
    <FieldRow of={props} naming="group" describesRequired>
      {(row) => {
        if (row.readOnly) return <EndInputs field={field} row={row} />;
        const own = {
          onTimeChange,
          isDisabled: row.disabled,
          isLoading: row.isLoading && !isText,
          compressed: row.compressed,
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
              {...mergeProps(own, props.euiFieldProps)}
              {...(fitsPicker ? shown : USUAL)}
              showUpdateButton={false}
              isQuickSelectOnly={isText}
            />
            {isText && <EndInputs field={field} row={row} />}
            <IconButton
              name={asTextName}
              iconType="pencil"
              data-test-subj="timeRangeFieldAsText"
              aria-pressed={isText}
              display={isText && fitsPicker ? 'base' : 'empty'}
              isDisabled={row.disabled || !fitsPicker}
              onClick={() => setDraft(field, isText ? undefined : { input: {} })}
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
