import { useEffect, useRef, type RefObject } from 'react';

type Find = (container: HTMLElement) => HTMLElement | null | undefined;

/** Moves the focus once the next render has been drawn: to a row that is being added, or away from one that is going. */
export function useFocusAfter<Container extends HTMLElement>(): [RefObject<Container>, (find: Find) => void] {
  const container = useRef<Container>(null);
  const find = useRef<Find>();
  useEffect(() => {
    if (container.current) find.current?.(container.current)?.focus();
    find.current = undefined;
  });
  return [container, (next) => (find.current = next)];
}
