const NOT_TEXT = /^(button|submit|reset|image|file|color|checkbox|radio|range)$/;

/** Whether a person types into an element, so that it has an undo of its own. */
export function isTextBox(target: EventTarget | null | undefined): boolean {
  const { tagName, type } = (target ?? {}) as Partial<HTMLInputElement>;
  if (tagName === 'INPUT') return !NOT_TEXT.test(type!);
  return (
    tagName === 'TEXTAREA' || !!(target as Element | null)?.closest?.('[contenteditable]:not([contenteditable=false])')
  );
}

/** The element that the event at hand was fired at. */
export function eventTarget(): HTMLElement | undefined {
  const target =
    typeof window === 'undefined' ? undefined : (window.event?.composedPath()[0] as HTMLElement | undefined);
  return target?.tagName ? target : undefined;
}
