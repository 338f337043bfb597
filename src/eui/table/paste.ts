import { apply } from '../../core/internal';
import type { ListProps } from '../rows/use-row-actions';
import type { Cells } from './cells';
import type { Column } from './column';
import { parseGrid } from './parse-grid';
import { cellReader, type CellReader, type Reading } from './read-cell';

/** The most rows that one paste takes. */
const MAX_ROWS = 10_000;

export interface Table extends ListProps {
  cells: Cells;
  columns: readonly Column[];
}

export interface PasteResult {
  /** How many rows were filled. */
  count: number;
  /** Some of it had no row or no column to go to. */
  isCut: boolean;
}

const isHeading = (row: string[], columns: readonly Column[]) =>
  row.every((text, index) => text.trim().toLowerCase() === columns[index]?.given.label.toLowerCase());

const isLocked = ({ given }: Column) => !!(given.isReadOnly || given.isDisabled);

/** Fills cells from a spreadsheet's text, down and across from one of them, and adds the rows that this needs. */
export function paste(table: Table, text: string, [top, left]: [number, number], reading: Reading): PasteResult {
  const { store, list, cells, canAdd = true, max = Infinity } = table;
  const columns = table.columns.slice(left);
  const grid = parseGrid(text, MAX_ROWS + 2);
  if (grid.length > 1 && isHeading(grid[0]!, columns)) grid.shift();
  const { length } = list.rows;
  const rows = grid.slice(0, Math.min(MAX_ROWS, (canAdd ? Math.max(max, length) : length) - top));
  const added = Array.from({ length: Math.max(0, top + rows.length - length) }, () => list.newRow(undefined));

  store.batch.run(() => {
    if (added.length) apply(store.values, { type: 'insert', list, index: length, rows: added });
    cells.run();
    columns.forEach((column, across) => {
      let read: CellReader | undefined;
      rows.forEach((row, down) => {
        const input = row[across];
        if (input === undefined || isLocked(column)) return;
        const { control } = cells.at(list.rows[top + down]!.node, column);
        const handle = store.handleOf(control);
        const [value, entered] = (read ??= cellReader(column, control.config, reading))(input);
        handle.set(entered ? value : handle.format(value), entered);
      });
    });
  });
  const isTooWide = rows.some((row) => row.slice(columns.length).some(Boolean));
  return { count: rows.length, isCut: rows.length < grid.length || isTooWide };
}
