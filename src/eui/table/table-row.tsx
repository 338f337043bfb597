import { useEuiTheme } from '@elastic/eui';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { TreeNode } from '../../core/internal';
import { useSelector } from '../../react/use-selector';
import { RowButtons, type RowFrame } from '../rows/row-buttons';
import { capitalize } from '../rows/row-names';
import type { Cell, Cells } from './cells';
import type { Column } from './column';

interface CellProps {
  cells: Cells;
  cell: Cell;
  column: Column;
  name: string;
  /** Drawn above the control, where there is no header to go by. */
  heading: ReactNode;
}

function CellContent({ cells, cell, column: { Component, drawnWith }, name, heading }: CellProps): ReactNode {
  const { store, shape } = cells;
  useSelector(store, () => (shape.track(), cell.control.track(), `${cell.control.version} ${cell.isHidden}`));
  if (cell.isHidden) return null;
  const { config } = cell.control;
  const field = store.handleOf(cell.control).hook({ ...config, label: undefined, helpText: undefined });
  return (
    <>
      {heading}
      <Component {...drawnWith(config)} aria-label={name} field={field} />
    </>
  );
}

interface TableRowProps {
  cells: Cells;
  columns: readonly Column[];
  node: TreeNode;
  frame: RowFrame;
  isStacked: boolean;
}

/** One row of `TableRows`: its cells side by side, or one above another as a card. */
export function TableRow({ cells, columns, node, frame, isStacked }: TableRowProps): ReactElement {
  const { border, font } = useEuiTheme().euiTheme;
  const name = capitalize(frame.name);
  const card = { display: 'grid', gap: 8, padding: 8, marginBottom: 8, border: border.thin, borderRadius: 4 };
  const cellStyle = (isLast: boolean): CSSProperties =>
    isStacked ? { minWidth: 0 } : { verticalAlign: 'top', paddingBottom: 8, paddingInlineEnd: isLast ? 0 : 8 };
  const heading = ({ given }: Column) => (
    <div aria-hidden style={{ fontSize: 12, fontWeight: font.weight.semiBold, marginBottom: 4 }}>
      {given.label}
    </div>
  );
  return (
    <tr aria-label={name} aria-rowindex={frame.index + 2} data-row={frame.dragId} style={isStacked ? card : undefined}>
      {columns.map((column, index) => (
        <td
          key={column.given.key}
          data-row-fields
          data-cell={`${frame.index} ${index}`}
          style={cellStyle(index === columns.length - 1 && !frame.buttons.length)}
        >
          <CellContent
            {...{ cells, column }}
            cell={cells.at(node, column)}
            name={`${name}, ${column.given.label}`}
            heading={isStacked && heading(column)}
          />
        </td>
      ))}
      {frame.buttons.length > 0 && (
        <td data-cell={`${frame.index} 0`} style={{ verticalAlign: 'top', paddingTop: 4, justifySelf: 'end' }}>
          <RowButtons {...frame} />
        </td>
      )}
    </tr>
  );
}
