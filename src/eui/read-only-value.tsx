import { EuiFieldText, EuiTextArea } from '@elastic/eui';
import type { ReactElement } from 'react';
import { inputProps, type RowState } from './field-row';

const MOST_ROWS = 6;

/** Stands in for a control that has no read-only state, with its value as text to focus and copy: a line for each part. */
export function ReadOnlyValue({ row, lines }: { row: RowState; lines: readonly string[] }): ReactElement {
  const own = { ...inputProps(row), readOnly: true, value: lines.join('\n') };
  return lines.length > 1 ? (
    <EuiTextArea {...own} rows={Math.min(lines.length, MOST_ROWS)} />
  ) : (
    <EuiFieldText {...own} />
  );
}
