import { useEffect } from 'react';
import type { Control, Store } from '../../core/internal';
import { KibanaStore } from '../model/store';

/** Validates an edit once this component has drawn it. `read` gives what an edit changes. */
export function useDrawnEdit(store: Store, control: Control, read: () => unknown): void {
  const drawn = read();
  useEffect(() => {
    if (!(store instanceof KibanaStore) || !store.validation.edits.isUndrawn(control)) return;
    if (Object.is(drawn, read())) store.validation.checkEdit(control);
  });
}
