import { useContext, useMemo, useRef } from 'react';
import type { Control, Store } from '../../core/internal';
import { useCommit } from '../use-commit';
import { navigationOf } from './navigation';
import { RegionContext, type Region } from './region';
import { useAfterDraw } from './use-after-draw';

export interface RegionSettings {
  /** Sets the state that brings a control into view. Returning false says that it is in view already. */
  reveal(control: Control | undefined): unknown;
  /** For a region whose fields are in the form with no component: says which those are. */
  holds?(control: Control): boolean;
}

/** Joins something that hides fields to the form's navigation. Provide the result as `RegionContext` to what is inside. */
export function useRegion(store: Store, settings: RegionSettings): Region {
  const parent = useContext(RegionContext);
  const afterDraw = useAfterDraw();
  const latest = useRef(settings);
  const isHolder = !!settings.holds;
  const region = useMemo<Region>(
    () => ({
      parent,
      holds: isHolder ? (control) => !!latest.current.holds?.(control) : undefined,
      open: (control, onDrawn) => (latest.current.reveal(control) === false ? onDrawn() : afterDraw(onDrawn)),
    }),
    [parent, isHolder, afterDraw],
  );
  useCommit(() => void (latest.current = settings));
  useCommit(() => {
    const { holders } = navigationOf(store);
    if (region.holds) holders.add(region);
    return () => void holders.delete(region);
  }, [store, region]);
  return region;
}
