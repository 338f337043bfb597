import { useEuiI18n } from '@elastic/eui';
import { useEffect, useState, type RefObject } from 'react';
import { paste, type PasteResult, type Table } from './paste';

/** These make their own sense of several lines, and so give up only text that has several columns. */
const TAKES_LINES = 'textarea,[contenteditable=true]';

/** Lets a paste from a spreadsheet fill the table. Returns what to tell the person of the last one. */
export function usePaste(
  area: RefObject<HTMLElement>,
  table: Table,
  locale: string,
  isOn: boolean,
): string | undefined {
  const [result, setResult] = useState<PasteResult>();
  const values = { count: result?.count };
  const done = useEuiI18n('hookfields.table.pasted', 'Rows pasted: {count}.', values);
  const cut = useEuiI18n('hookfields.table.pastedPart', 'Rows pasted: {count}. The rest did not fit.', values);
  const message = useEuiI18n('hookfields.table.unreadable', 'The pasted text does not fit this column. Change it.');

  useEffect(() => {
    if (!isOn) return;
    const onPaste = (event: ClipboardEvent) => {
      // While a button or a select has the focus, a browser sends the event to wherever text was last selected.
      const origin = [event.target as Element, document.activeElement].find((at) => area.current?.contains(at));
      const text = event.clipboardData?.getData('text/plain') || event.clipboardData?.getData('text') || '';
      if (!origin || !(origin.matches(TAKES_LINES) ? /\t/ : /\t|[\r\n][^\r\n]/).test(text)) return;
      event.preventDefault();
      event.stopPropagation();
      const place = origin.closest<HTMLElement>('[data-cell]')?.dataset.cell?.split(' ').map(Number);
      const [top = table.items.length, left = 0] = place ?? [];
      setResult(paste(table, text, [top, left], { locale, refusal: { code: 'ERR_UNREADABLE', message } }));
    };
    document.addEventListener('paste', onPaste, true);
    return () => document.removeEventListener('paste', onPaste, true);
  });
  return result && (result.isCut ? cut : done);
}
