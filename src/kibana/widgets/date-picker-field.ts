import moment from 'moment';
import { DatePickerField as OwnDatePickerField } from '../../eui/fields/date-picker-field';
import { adapt } from './adapt';

function toMoment(text: string) {
  const date = moment(text, moment.ISO_8601, true);
  return date.isValid() ? date : null;
}

/** Holds a Moment, or null. */
export const DatePickerField = adapt(OwnDatePickerField, {
  empty: () => null,
  ownProps: ({ field, euiFieldProps }) => ({
    field: { ...field, setValue: (text) => field.setValue(toMoment(text)) },
    showTime: euiFieldProps?.showTimeSelect,
  }),
});
