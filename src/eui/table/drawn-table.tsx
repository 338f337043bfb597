import { EuiPagination, EuiText, useEuiI18n } from '@elastic/eui';
import { useRef } from 'react';
import { ListFrame } from '../rows/list-frame';
import { useWidgetDefaults, WidgetDefaults } from '../widget-defaults';
import { withLocale } from '../with-locale';
import type { Table } from './paste';
import { TableHeader } from './table-header';
import { TableRow } from './table-row';
import { useIsNarrow } from './use-is-narrow';
import { usePaste } from './use-paste';

/** With less than this for each column, a row's cells stand one above another. */
const COLUMN_WIDTH = 120;
const BUTTONS_WIDTH = 60;

interface DrawnTableProps {
  table: Table;
  first: number;
  pageSize: number;
}

/** One page of a table, with its header, its pages and its paste. */
export const DrawnTable = /* @__PURE__ */ withLocale<DrawnTableProps>(function DrawnTable({
  table,
  first,
  pageSize,
  locale,
}) {
  const { list, items, cells, columns, label, onReach } = table;
  const { isReadOnly, isDisabled } = useWidgetDefaults(table);
  const area = useRef<HTMLDivElement>(null);
  const isStacked = useIsNarrow(area, columns.length > 1 ? columns.length * COLUMN_WIDTH + BUTTONS_WIDTH : 0);
  const notice = usePaste(area, table, locale, !isReadOnly && !isDisabled);
  const pagesName = useEuiI18n('hookfields.table.pages', 'Pages of {label}', { label: label ?? '' });
  const block = isStacked ? { display: 'block' } : undefined;
  const footer = (
    <>
      {items.length > pageSize && (
        <EuiPagination
          aria-label={label ? pagesName : undefined}
          pageCount={Math.ceil(items.length / pageSize)}
          activePage={first / pageSize}
          onPageClick={(page) => onReach!(page * pageSize)}
        />
      )}
      <EuiText role="status" size="xs" color="subdued">
        {notice}
      </EuiText>
    </>
  );
  return (
    <div ref={area}>
      <ListFrame {...table} footer={footer}>
        {(frameOf) => {
          const frames = items.slice(first, first + pageSize).map((item, at) => frameOf(item, first + at));
          if (!frames.length) return null;
          return (
            <WidgetDefaults compressed fullWidth isDisabled={isDisabled}>
              <table
                aria-label={label}
                aria-rowcount={items.length + 1}
                style={{ width: '100%', tableLayout: 'fixed', borderCollapse: 'collapse', ...block }}
              >
                {!isStacked && <TableHeader columns={columns} buttonCount={frames[0]!.buttons.length} />}
                <tbody style={block}>
                  {frames.map((frame) => (
                    <TableRow
                      key={frame.dragId}
                      {...{ cells, columns, frame, isStacked }}
                      node={list.rows[frame.index]!.node}
                    />
                  ))}
                </tbody>
              </table>
            </WidgetDefaults>
          );
        }}
      </ListFrame>
    </div>
  );
});
