import { useEuiI18n } from '@elastic/eui';
import { END_MESSAGES, visibleErrors, type End, type FieldHook, type TypeCheck } from '../../core/internal';
import { useCheck } from '../entered';
import type { RowState } from '../field-row';

/** Gives a field the check of its kind of range, in the words of the `EuiContext`. */
export function useRangeCheck(field: FieldHook, check: TypeCheck): void {
  const messages: Record<string, string> = {
    ERR_RANGE_INCOMPLETE: useEuiI18n('hookfields.ends.incomplete', END_MESSAGES.ERR_RANGE_INCOMPLETE),
    ERR_RANGE_ORDER: useEuiI18n('hookfields.ends.order', END_MESSAGES.ERR_RANGE_ORDER),
  };
  useCheck(field, {
    test(value) {
      const error = check(value);
      return error && { ...error, message: messages[error.code ?? ''] ?? error.message };
    },
  });
}

/** Gives the state of each end's input: its name, the row's description, and whether it is the one to mend. */
export function useEndState(field: FieldHook): (row: RowState, end: End) => RowState {
  const names = { start: useEuiI18n('hookfields.ends.start', 'From'), end: useEuiI18n('hookfields.ends.end', 'To') };
  const faulty = visibleErrors(field)[0]?.end as End | undefined;
  return (row, end) => {
    const isInvalid = row.isInvalid && (faulty ?? end) === end;
    const aria = {
      'aria-label': names[end],
      'aria-describedby': row.aria['aria-describedby'],
      'aria-invalid': isInvalid,
    };
    return { ...row, id: `${row.id}-${end}`, isInvalid, isLoading: false, aria };
  };
}
