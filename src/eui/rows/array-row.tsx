import { EuiDraggable, EuiIcon, EuiPanel, useEuiI18n } from '@elastic/eui';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { IconButton } from '../icon-button';
import { iconNamed } from '../icons';

export interface RowFrame {
  dragId: string;
  index: number;
  /** Such as "Hosts row 2". */
  name: string;
  isDisabled: boolean;
  /** An action that is missing is drawn as disabled. */
  actions: Partial<Record<'moveUp' | 'moveDown' | 'duplicate' | 'remove', () => void>>;
}

interface ArrayRowProps extends RowFrame {
  /** Drawn beside the buttons. The fields then stand below, at the row's full width. */
  heading?: ReactNode;
  children: ReactNode;
}

const ICONS = { moveUp: 'chevronSingleUp', moveDown: 'chevronSingleDown', duplicate: 'copy', remove: 'trash' } as const;

/** One row of `ArrayRows`: a drag handle, the fields, and buttons that name the row. */
export function ArrayRow({ dragId, index, name, isDisabled, actions, heading, children }: ArrayRowProps): ReactElement {
  const values = { row: name };
  const dragName = useEuiI18n('hookfields.rows.drag', 'Drag {row}', values);
  const names = {
    moveUp: useEuiI18n('hookfields.rows.moveUp', 'Move {row} up', values),
    moveDown: useEuiI18n('hookfields.rows.moveDown', 'Move {row} down', values),
    duplicate: useEuiI18n('hookfields.rows.duplicate', 'Duplicate {row}', values),
    remove: useEuiI18n('hookfields.rows.remove', 'Remove {row}', values),
  };
  const fields = (style: CSSProperties) => (
    <div data-row-fields style={style}>
      {children}
    </div>
  );
  return (
    <EuiDraggable
      draggableId={dragId}
      index={index}
      customDragHandle="custom"
      hasInteractiveChildren
      isDragDisabled={isDisabled}
      style={{ paddingBottom: 8 }}
    >
      {({ dragHandleProps }) => (
        <EuiPanel hasBorder paddingSize="s" role="group" aria-label={name} data-row={dragId}>
          <div style={{ display: 'flex', gap: 8, alignItems: 'flex-start' }}>
            <div
              {...dragHandleProps}
              aria-label={dragHandleProps ? dragName : undefined}
              style={{ padding: 4, lineHeight: 0 }}
            >
              <EuiIcon type={iconNamed('dragVertical')} color="subdued" aria-hidden />
            </div>
            <div
              style={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'flex-end', gap: 8, flex: 1, minWidth: 0 }}
            >
              {heading ? (
                <div style={{ flex: '1 1 80px', minWidth: 0 }}>{heading}</div>
              ) : (
                fields({ flex: '1 1 240px', minWidth: 0, paddingBlock: 4 })
              )}
              <div style={{ display: 'flex', alignSelf: 'flex-start' }}>
                {(Object.keys(ICONS) as (keyof typeof ICONS)[]).map((action) => (
                  <IconButton
                    key={action}
                    name={names[action]}
                    iconType={iconNamed(ICONS[action])}
                    color={action === 'remove' ? 'danger' : 'text'}
                    isDisabled={isDisabled || !actions[action]}
                    onClick={actions[action]}
                    data-row-action={`${dragId}-${action}`}
                  />
                ))}
              </div>
            </div>
          </div>
          {heading && children && fields({ padding: 8 })}
        </EuiPanel>
      )}
    </EuiDraggable>
  );
}
