import { useEuiI18n } from '@elastic/eui';
import type { ReactElement } from 'react';
import { IconButton } from '../icon-button';
import { iconNamed } from '../icons';

const ICONS = { moveUp: 'chevronSingleUp', moveDown: 'chevronSingleDown', duplicate: 'copy', remove: 'trash' } as const;

export type RowAction = keyof typeof ICONS;

/** What a list tells one of its rows. */
export interface RowFrame {
  /** Unique in the page. The row's element has it as `data-row`. */
  dragId: string;
  index: number;
  /** Such as "Hosts row 2". */
  name: string;
  isDisabled: boolean;
  /** The buttons that are drawn. */
  buttons: readonly RowAction[];
  /** A button whose action is missing is drawn as disabled. */
  actions: Partial<Record<RowAction, () => void>>;
}

/** A row's buttons, each of which names the row. */
export function RowButtons({ dragId, name, isDisabled, buttons, actions }: RowFrame): ReactElement | null {
  const values = { row: name };
  const names = {
    moveUp: useEuiI18n('hookfields.rows.moveUp', 'Move {row} up', values),
    moveDown: useEuiI18n('hookfields.rows.moveDown', 'Move {row} down', values),
    duplicate: useEuiI18n('hookfields.rows.duplicate', 'Duplicate {row}', values),
    remove: useEuiI18n('hookfields.rows.remove', 'Remove {row}', values),
  };
  if (!buttons.length) return null;
  return (
    <div style={{ display: 'flex', alignSelf: 'flex-start' }}>
      {buttons.map((action) => (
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
  );
}
