import { useEffect, useRef, type RefObject } from 'react';

const requests = /* @__PURE__ */ new WeakSet<object>();

/** Best first. The tools of a place are the last resort. */
const CONTROLS = [
  'input:not([type=hidden]),select:not([data-tool]),textarea,[role=switch]',
  'button:not([data-tool])',
  'button',
];

/** Asks for the focus to go to what is drawn for `target`, which may have yet to mount. */
export const requestFocus = (target: object): void => void requests.add(target);

/** The element that gets this ref hands the focus to its first control, at the first render after a request. */
export function useFocusRequest(target: object): RefObject<HTMLDivElement> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!requests.delete(target)) return;
    const controls = CONTROLS.map((selector) => ref.current?.querySelector<HTMLElement>(selector));
    controls.find(Boolean)?.focus();
  });
  return ref;
}
