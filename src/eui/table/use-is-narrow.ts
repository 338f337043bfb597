import { useState, type RefObject } from 'react';
import { useCommit } from '../../react/use-commit';

/** Whether an element is narrower than `width`. One that is hidden, or in no browser, is as it was. */
export function useIsNarrow(ref: RefObject<HTMLElement>, width: number): boolean {
  const [isNarrow, setIsNarrow] = useState(false);
  useCommit(() => {
    const element = ref.current;
    if (!element || typeof ResizeObserver === 'undefined') return;
    const measure = () => element.offsetWidth && setIsNarrow(element.offsetWidth < width);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref, width]);
  return isNarrow;
}
