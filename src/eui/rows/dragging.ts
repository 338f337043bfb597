import { byAttribute } from './use-row-actions';

/**
 * A dragged row has a fixed position, given from the window's corner. Inside anything with a transform, such as a
 * flyout, it counts from that element's corner instead. This takes the difference off, until the function that it
 * returns is called. EUI's own remedy is a portal, in which the row's fields would mount again and lose their text.
 */
export function keepUnderPointer(area: HTMLElement, dragId: string): () => void {
  const row = byAttribute(area, 'data-row', dragId)?.parentElement;
  const probe = area.appendChild(document.createElement('div'));
  Object.assign(probe.style, { position: 'fixed', top: '0', left: '0' });
  const correct = () => {
    const { left, top } = probe.getBoundingClientRect();
    row?.style.setProperty('translate', `${-left}px ${-top}px`);
  };
  correct();
  window.addEventListener('scroll', correct, true);
  return () => {
    window.removeEventListener('scroll', correct, true);
    row?.style.removeProperty('translate');
    probe.remove();
  };
}

/**
 * The drag library follows only the nearest element that can scroll, and complains of a second. A flyout has two, one of
 * which never does. This hides those that have nothing to scroll, until the function that it returns is called.
 */
export function stillIdleScrollers(area: HTMLElement): () => void {
  const stilled: [element: HTMLElement, style: string][] = [];
  for (let at = area.parentElement; at && at !== document.body; at = at.parentElement) {
    const isIdle = at.scrollHeight <= at.clientHeight && at.scrollWidth <= at.clientWidth;
    if (isIdle && /auto/.test(getComputedStyle(at).overflow)) stilled.push([at, at.style.cssText]);
  }
  for (const [element] of stilled) element.style.overflow = 'hidden';
  return () => stilled.splice(0).forEach(([element, style]) => (element.style.cssText = style));
}
