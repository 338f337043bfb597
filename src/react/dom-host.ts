import { internalOf, isPlainObject, type Control, type FieldHandle, type FieldHook, type Host } from '../core/internal';

/** What to focus inside a wrapper, best first. */
const FOCUS_ORDER = [
  'input[aria-invalid=true]:not([type=radio]),[type=radio]:checked',
  'input,select,textarea,[contenteditable=true]',
  'button,[tabindex]',
];
const composing = /* @__PURE__ */ new WeakSet<object>();

const elementOf = ({ element }: Control) =>
  (element as Node | null | undefined)?.isConnected ? (element as HTMLElement) : undefined;

/**
 * Writes formatted text into the input before React does. React would throw the caret to the end; finding the text
 * already there, it leaves it alone.
 */
function keepCaret(input: HTMLInputElement, formatted: string): void {
  const { value: typed, selectionStart: caret } = input;
  if (typeof caret !== 'number') return;
  const isPrefixKept = formatted.slice(0, caret).toLowerCase() === typed.slice(0, caret).toLowerCase();
  const next = isPrefixKept && caret < typed.length ? caret : Math.max(0, formatted.length - (typed.length - caret));
  input.value = formatted;
  input.setSelectionRange(next, next);
}

function takeText(field: FieldHandle, input: HTMLInputElement): void {
  const typed = input.value;
  const value = field.format(typed);
  if (typeof value === 'string' && value !== typed) keepCaret(input, value);
  // A formatter may turn "1.0" into the number 1. The text is kept, or nobody could type "1.05".
  field.input(
    value,
    typeof value === 'number' && typeof typed === 'string' && Number(typed) === value ? { input: typed } : undefined,
  );
}

/** Text for a value of any type. */
export const displayText = (value: unknown, indent?: number): string =>
  Array.isArray(value) || isPlainObject(value)
    ? JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part), indent)
    : String(value ?? '');

/** The text that an input shows for a field. */
export function textOf(field: FieldHook): string {
  const { value } = field;
  const control = internalOf<FieldHandle>(field)?.field;
  const typed = Object.is(control?.value, value) && control?.entered?.input;
  if (typeof typed === 'string') return typed;
  return displayText(value);
}

export const domHost: Host = {
  onChange(field, event) {
    const input = event.target as HTMLInputElement;
    const isSwitch =
      input.type === 'checkbox' ||
      (input.type !== 'radio' && typeof input.checked === 'boolean' && input.tagName !== 'INPUT');
    if (isSwitch) return field.input(field.format(input.checked));
    if (!((event as { nativeEvent?: InputEvent }).nativeEvent ?? (event as Partial<InputEvent>)).isComposing) {
      return takeText(field, input);
    }
    // Changing the text under an input method breaks the composition, so formatters wait for its end.
    field.input(input.value);
    if (composing.has(input)) return;
    composing.add(input);
    input.addEventListener('compositionend', () => (composing.delete(input), takeText(field, input)), { once: true });
  },

  sort(controls) {
    // A control with no element cannot be placed, and keeps the place that it has among the others.
    const placed = controls
      .filter(elementOf)
      .sort((a, b) =>
        elementOf(a)!.compareDocumentPosition(elementOf(b)!) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1,
      );
    let next = 0;
    return controls.map((control) => (elementOf(control) ? placed[next++]! : control));
  },

  focus(control) {
    const element = elementOf(control);
    if (!element) {
      // A component's handle, such as an editor's, can only be asked.
      const handle = control.element as Partial<HTMLElement> | null | undefined;
      if (!handle?.focus || handle.nodeType) return false;
      handle.focus();
      return true;
    }
    const inside = FOCUS_ORDER.flatMap((selector) => [...element.querySelectorAll<HTMLElement>(selector)]);
    return [element, ...inside].some((candidate) => {
      candidate.focus();
      return (candidate.getRootNode() as Document).activeElement === candidate;
    });
  },
};
