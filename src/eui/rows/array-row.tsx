import { EuiDraggable, EuiIcon, EuiPanel, useEuiI18n } from '@elastic/eui';
import { useEffect, useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { iconNamed } from '../icons';
import { RowButtons, type RowFrame } from './row-buttons';

export type { RowFrame };

/** Of the drag handle and the gap after it. Fields below a heading reach back under both. */
const HANDLE_WIDTH = 32;

interface ArrayRowProps extends RowFrame {
  /** Drawn beside the buttons. The fields then stand below, at the row's full width. */
  heading?: ReactNode;
  children: ReactNode;
}

/** One row of `ArrayRows`: a drag handle, the fields, and buttons that name the row. */
export function ArrayRow({ heading, children, ...frame }: ArrayRowProps): ReactElement {
  const { dragId, index, name, isDisabled } = frame;
  const canMove = frame.buttons.includes('moveUp');
  const dragName = useEuiI18n('hookfields.rows.drag', 'Drag {row}', { row: name });
  // In development, the drag library looks for each handle in the document, where a new portal is not yet under StrictMode.
  const [isPlaced, setIsPlaced] = useState(process.env.NODE_ENV === 'production');
  useEffect(() => setIsPlaced(true), []);
  const buttons = <RowButtons {...frame} />;
  const fieldsStyle: CSSProperties = heading
    ? { flex: `0 0 calc(100% + ${canMove ? HANDLE_WIDTH : 0}px)`, padding: '0 8px 8px' }
    : { flex: '1 1 240px', paddingBlock: 4 };
  return (
    <EuiDraggable
      draggableId={dragId}
      index={index}
      customDragHandle="custom"
      hasInteractiveChildren
      isDragDisabled={isDisabled || !canMove || !isPlaced}
      style={{ paddingBottom: 8 }}
    >
      {({ dragHandleProps }) => (
        <EuiPanel hasBorder paddingSize="s" role="group" aria-label={name} data-row={dragId} style={{ cursor: 'auto' }}>
          <div style={{ display: 'flex', gap: 8, alignItems: 'flex-start' }}>
            {canMove && (
              <div
                {...dragHandleProps}
                aria-label={dragHandleProps ? dragName : undefined}
                style={{ padding: 4, lineHeight: 0 }}
              >
                <EuiIcon type={iconNamed('dragVertical')} color="subdued" aria-hidden />
              </div>
            )}
            <div
              style={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'flex-end', gap: 8, flex: 1, minWidth: 0 }}
            >
              {heading && <div style={{ flex: '1 1 80px', minWidth: 0 }}>{heading}</div>}
              {heading && buttons}
              {/* The fields have one place in the tree, so they keep the focus when a heading comes or goes. */}
              {(!heading || children) && (
                <div data-row-fields style={{ ...fieldsStyle, minWidth: 0 }}>
                  {children}
                </div>
              )}
              {!heading && buttons}
            </div>
          </div>
        </EuiPanel>
      )}
    </EuiDraggable>
  );
}
