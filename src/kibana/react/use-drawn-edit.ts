import { useEffect } from 'react';
import type { Control, Store } from '../../core/internal';
import { KibanaStore } from '../model/store';

export const hasUndrawnEdit = (store: Store, control: Control): boolean =>
  store instanceof KibanaStore && store.validation.edits.isUndrawn(control);

/** Validates an edit once this component has drawn it. `read` gives what an edit changes. */
export function useDrawnEdit(store: Store, control: Control, read: () => unknown): void {
  const drawn = read();
  useEffect(() => {
    if (hasUndrawnEdit(store, control) && Object.is(drawn, read()))
      (store as KibanaStore).validation.checkEdit(control);
  });
}
