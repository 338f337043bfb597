import type { Control, Store } from '../../core/internal';
import { nestOf, type Region } from './region';

/** A failed submit tries this many hidden fields, so that it does not turn every page of a list that is disabled. */
const MAX_OPENINGS = 10;
/** For how many frames the focus waits for a container that opens with a transition. */
const MAX_FRAMES = 30;

const elementOf = ({ element }: Control) =>
  (element as Node | null | undefined)?.isConnected ? (element as HTMLElement) : undefined;

const isOutOfSight = (element: HTMLElement | undefined) =>
  !!element && (element.checkVisibility?.({ visibilityProperty: true }) === false || !!element.closest('[inert]'));

/** Opens regions one after another. `list` is asked again each time, since opening one may mount another inside it. */
export function openAll(
  list: () => Region[],
  control: Control | undefined,
  onDrawn: () => void,
  opened = new Set<Region>(),
): void {
  const next = list().find((region) => !opened.has(region));
  if (next) next.open(control, () => openAll(list, control, onDrawn, opened.add(next)));
  else onDrawn();
}

/** Takes a person to a field of one form, whatever hides it. */
class Navigation {
  /** The regions that say for themselves which controls they hold. */
  readonly holders = new Set<Region>();
  /** What shows a failure that no field can. */
  readonly summaries = new Set<() => void>();

  constructor(private readonly store: Store) {
    store.showFailure = () => this.goToFirst(store.invalidControls());
  }

  /** The regions around a control, outermost first. */
  regionsOf(control: Control): Region[] {
    const declared = control.declarers.at(-1)?.region as Region | undefined;
    const holders = [...this.holders].filter((region) => region.holds!(control));
    return [declared, ...holders].flatMap(nestOf);
  }

  /** Opens what hides a control, and focuses it. `onMiss` is called if it cannot take the focus. */
  goTo(control: Control, onMiss?: () => void): void {
    const focus = (framesLeft: number) => {
      const element = elementOf(control);
      for (let at = element?.closest('details'); at; at = at.parentElement?.closest('details')) at.open = true;
      if (this.store.host.focus(control)) return;
      if (framesLeft && isOutOfSight(element)) requestAnimationFrame(() => focus(framesLeft - 1));
      else onMiss?.();
    };
    const regions = () => this.regionsOf(control);
    openAll(regions, control, () => focus(regions().length ? MAX_FRAMES : 0));
  }

  /** Goes to the first of some controls that can take the focus. If none can, a summary takes it. */
  goToFirst(controls: readonly Control[], openingsLeft = MAX_OPENINGS): void {
    for (const [index, control] of controls.entries()) {
      let isMissed = false;
      if (!this.regionsOf(control).length) {
        this.goTo(control, () => (isMissed = true));
        if (!isMissed) return;
      } else if (openingsLeft) {
        return this.goTo(control, () => this.goToFirst(controls.slice(index + 1), openingsLeft - 1));
      }
    }
    [...this.summaries][0]?.();
  }
}

const navigations = /* @__PURE__ */ new WeakMap<Store, Navigation>();

/** A form's navigation. From the first call on, it is what a failed submit uses. */
export function navigationOf(store: Store): Navigation {
  if (!navigations.has(store)) navigations.set(store, new Navigation(store));
  return navigations.get(store)!;
}
