import { useId, useState, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import type { Store } from '../../core/internal';
import { useStore } from '../../react/form-context';
import type { AnyForm } from '../../react/form-provider';
import { countErrors } from '../../react/reveal/error-count';
import { RegionContext, type Region } from '../../react/reveal/region';
import { useRegion } from '../../react/reveal/use-region';
import { useCommit } from '../../react/use-commit';
import { useSelector } from '../../react/use-selector';

/** A tab or a step. */
export interface FormPanel {
  /** Unique among the others. */
  id: string;
  /** Its title. */
  name: ReactNode;
  /** Its fields. They are mounted from the start, and hidden while another is shown. */
  content: ReactNode;
}

export interface PanelsProps {
  /** Needed outside the `<Form>`. */
  form?: AnyForm;
  /** The id of the one that is shown at the start. The first by default. */
  initialId?: string;
  /** The id of the one that is shown, if you keep that yourself. */
  selectedId?: string;
  /** Called with the id of the one to show, which a person or an error has chosen. */
  onSelect?: (id: string) => void;
}

/** What a row of tabs or steps shares with its panels. */
export interface Panels {
  store: Store;
  /** The position of the one that is shown. */
  position: number;
  /** Returns whether another was shown until now. */
  select(id: string): boolean;
  /** The id of the element that holds a panel. */
  elementId(id: string): string;
  /** The panels that are mounted. */
  regions: ReadonlyMap<string, Region>;
  setRegion(id: string, region: Region | undefined): void;
}

export function usePanels(user: string, panels: readonly FormPanel[], props: PanelsProps): Panels {
  const store = useStore(props.form, user);
  const prefix = useId();
  const [ownId, setOwnId] = useState(props.initialId);
  const [regions, setRegions] = useState<ReadonlyMap<string, Region>>(new Map());
  const [setRegion] = useState(
    () => (id: string, region: Region | undefined) =>
      setRegions((last) => {
        const next = new Map(last);
        if (region) next.set(id, region);
        else next.delete(id);
        return next;
      }),
  );
  const ids = panels.map(({ id }) => id);
  const twice = ids.find((id, index) => ids.indexOf(id) !== index);
  if (twice !== undefined) throw new Error(`${user} was given the id "${twice}" twice. Give each its own.`);
  const position = Math.max(0, ids.indexOf(props.selectedId ?? ownId!));
  return {
    store,
    position,
    regions,
    setRegion,
    elementId: (id) => `${prefix}${encodeURIComponent(id)}`,
    select(id) {
      if (id === ids[position]) return false;
      setOwnId(id);
      props.onSelect?.(id);
      return true;
    },
  };
}

/** How many fields show an error, in each of some panels. */
export function useErrorCounts({ store, regions }: Panels, panels: readonly FormPanel[]): number[] {
  const count = ({ id }: FormPanel) => (regions.has(id) ? countErrors(store, regions.get(id)!) : 0);
  return useSelector(store, () => panels.map(count).join())
    .split(',')
    .map(Number);
}

interface PanelProps extends HTMLAttributes<HTMLDivElement> {
  of: Panels;
  panel: FormPanel;
  isShown: boolean;
}

/** One panel. It stays mounted while it is hidden, so its fields come and go as they would in view. */
export function Panel({ of: panels, panel: { id, content }, isShown, ...attributes }: PanelProps): ReactElement {
  const { store, select, setRegion } = panels;
  const region = useRegion(store, { reveal: () => select(id) });
  useCommit(() => {
    setRegion(id, region);
    return () => setRegion(id, undefined);
  }, [id, region, setRegion]);
  return (
    <div {...attributes} id={panels.elementId(id)} hidden={!isShown}>
      <RegionContext.Provider value={region}>{content}</RegionContext.Provider>
    </div>
  );
}
