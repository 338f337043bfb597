import { isInaccessible } from '@testing-library/dom';

function isPlainlyHidden(element: HTMLElement): boolean {
  if (element.closest('[hidden],[inert],[aria-hidden=true]')) return true;
  for (let around: HTMLElement | null = element; around; around = around.parentElement)
    if (around.style.display === 'none') return true;
  return element.checkVisibility?.({ visibilityProperty: true }) === false;
}

/** Those that a person can see. jsdom takes long to apply EUI's style sheets, so it is asked only to tell several apart. */
export function inView(elements: HTMLElement[]): HTMLElement[] {
  const shown = elements.filter((element) => !isPlainlyHidden(element));
  return shown.length > 1 ? shown.filter((element) => !isInaccessible(element)) : shown;
}
