import { EuiI18n, EuiScreenReaderOnly, useEuiTheme } from '@elastic/eui';
import type { ReactElement } from 'react';
import type { Column } from './column';

const BUTTON_WIDTH = 24;

/** The one header above a table's rows. A column's help stands here, and not under each of its cells. */
export function TableHeader({
  columns,
  buttonCount,
}: {
  columns: readonly Column[];
  buttonCount: number;
}): ReactElement {
  const { font, colors } = useEuiTheme().euiTheme;
  const style = {
    textAlign: 'start',
    verticalAlign: 'bottom',
    fontSize: 12,
    lineHeight: '16px',
    paddingBottom: 4,
  } as const;
  return (
    <thead>
      <tr aria-rowindex={1}>
        {columns.map(({ given: { key, label, width, helpText } }) => (
          <th key={key} scope="col" style={{ ...style, width, fontWeight: font.weight.semiBold }}>
            {label}
            {helpText && (
              <div style={{ fontWeight: font.weight.regular, color: colors.subduedText }}>
                {typeof helpText === 'function' ? helpText() : helpText}
              </div>
            )}
          </th>
        ))}
        {buttonCount > 0 && (
          <th scope="col" style={{ width: buttonCount * BUTTON_WIDTH, position: 'relative' }}>
            <EuiScreenReaderOnly>
              <span>
                <EuiI18n token="hookfields.table.actions" default="Actions" />
              </span>
            </EuiScreenReaderOnly>
          </th>
        )}
      </tr>
    </thead>
  );
}
