import { EuiDatePicker, useEuiI18n, type EuiDatePickerProps } from '@elastic/eui';
import moment, { type Moment } from 'moment';
import { useState, type FocusEvent, type ReactElement, type SyntheticEvent } from 'react';
import { hasTime, MINUTE, wallAt, wallOf, zoneOf, type FieldDate, type TimeZone } from '../../core/internal';
import { mergeProps } from '../merge-props';
import type { Parsed } from '../use-typed-text';
import { toCalendar } from './calendar-time';
import type { DateCodec } from './use-date-codec';

export interface DateInputProps extends Omit<Partial<EuiDatePickerProps>, 'value' | 'onChange'> {
  codec: DateCodec;
  /** The stored value, and the text in the input. */
  value: unknown;
  text: string;
  /** Called with the new text and what it gives, whether it was typed or picked. */
  onText(text: string, parsed: Parsed<string>): void;
}

const inCalendar = (date: Moment) => toCalendar(wallOf(date));

/** What the application's handlers are given: the true instant, at the field's offset. */
function toMoment({ wall, instant }: FieldDate, zone: TimeZone): Moment {
  if (instant === undefined) return toCalendar(wall);
  return zone === undefined ? moment(instant) : moment(instant).utcOffset((wall - instant) / MINUTE);
}

/** EUI's date picker, for which typed text and the calendar are one: the same zone, limits and handlers. */
export function DateInput({ codec, value, text, onText, ...props }: DateInputProps): ReactElement {
  const { settings, notation } = codec;
  const { onChange, onSelect, onClear, popperProps, utcOffset: _, ...given } = settings.euiFieldProps ?? {};
  const [isFocused, setIsFocused] = useState(false);
  const calendarLabel = useEuiI18n('hookfields.date.calendar', 'Calendar');
  const zone = zoneOf(settings);
  const date = codec.dateOf(value);

  function enter(text: string, parsed: Parsed<string>, event?: SyntheticEvent): void {
    onText(text, parsed);
    if (parsed.error || codec.check(parsed.value)) return;
    const next = codec.dateOf(parsed.value);
    const entered = next ? toMoment(next, zone) : null;
    onChange?.(entered, event);
    if (entered && event?.type === 'change') onSelect?.(entered, event);
  }
  const own = {
    ...props,
    selected: date ? toCalendar(date.wall) : null,
    openToDate: date || zone === undefined ? undefined : toCalendar(wallAt(Date.now(), zone)),
    value: text,
    showTimeSelect: hasTime(settings),
    timeFormat: 'HH:mm',
    placeholder: props.placeholder ?? notation.format,
    // Opened by the focus, it would take Tab from the next field. But while this is set, it takes the caret's keys.
    preventOpenOnFocus: !isFocused,
    // Otherwise paging through the months would change the value.
    adjustDateOnChange: false,
    autoComplete: 'off',
    popperProps: { 'aria-label': calendarLabel, ...popperProps },
    onSelect,
    onChange(picked: Moment | null, event?: SyntheticEvent) {
      if (!picked) return enter('', { value: '' }, event);
      const wall = wallOf(picked.clone().startOf('minute'));
      const parsed = codec.place({ wall, hasTime: true });
      enter(parsed.error ? notation.write({ wall }) : codec.format(parsed.value), parsed, event);
    },
    onChangeRaw(event: SyntheticEvent) {
      // This keeps the picker from reading the text in its own, forgiving way.
      event.preventDefault();
      const typed = (event.target as HTMLInputElement).value;
      if (!props.readOnly) enter(typed, typed.trim() ? codec.parse(typed) : { value: '' }, event);
    },
    onClear:
      onClear && !props.readOnly
        ? (event: Parameters<typeof onClear>[0]) => (onText('', { value: '' }), onClear(event))
        : undefined,
  };
  // The calendar is in a portal, and its events come here too.
  const onFocus = ({ currentTarget, target }: FocusEvent) => setIsFocused(currentTarget.contains(target));
  const limits = {
    minDate: given.minDate && inCalendar(given.minDate),
    maxDate: given.maxDate && inCalendar(given.maxDate),
    excludeDates: given.excludeDates?.map(inCalendar),
    includeDates: given.includeDates?.map(inCalendar),
  };
  return (
    <div style={{ display: 'contents' }} onFocus={onFocus} onBlur={() => setIsFocused(false)}>
      <EuiDatePicker {...(mergeProps(own, { ...given, ...limits }) as EuiDatePickerProps)} />
    </div>
  );
}
