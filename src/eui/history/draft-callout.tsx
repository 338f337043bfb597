/* eslint-disable @elastic/eui/callout-prefer-props-for-content -- EUI 95 has neither `text` nor `actionProps`. */
import { EuiButton, EuiButtonEmpty, EuiCallOut, EuiSpacer, useEuiI18n } from '@elastic/eui';
import { useRef, type ReactElement, type ReactNode } from 'react';
import type { FormDraft } from '../../react/drafts/use-form-draft';
import { useWidgetDefaults } from '../widget-defaults';
import { withLocale } from '../with-locale';

export interface DraftCalloutProps extends Partial<FormDraft> {
  /** What `useFormDraft` has returned. Its three members may be given as props instead. */
  draft?: FormDraft;
  /** Replaces the heading. */
  title?: ReactNode;
}

const FOCUSABLE = ':is(input:not([type=hidden]),select,textarea,button,a[href],[contenteditable=true]):not(:disabled)';

/** The button that was pressed is about to go. Without this, the keyboard would start again from the top of the page. */
function focusAfter(element: HTMLElement): void {
  const follows = (other: Element) => element.compareDocumentPosition(other) === Node.DOCUMENT_POSITION_FOLLOWING;
  [...document.querySelectorAll<HTMLElement>(FOCUSABLE)].some((candidate) => {
    if (follows(candidate)) candidate.focus();
    return follows(candidate) && document.activeElement === candidate;
  });
}

function Question({
  savedAt,
  restore,
  discard,
  title,
  locale,
}: DraftCalloutProps & { savedAt: number; locale: string }) {
  const [heading, restoreText, discardText] = useEuiI18n<string[]>(
    ['title', 'restore', 'discard'].map((token) => `hookfields.draft.${token}`),
    ['You have an unsaved draft', 'Restore', 'Discard'],
  );
  const time = new Date(savedAt).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
  const text = useEuiI18n('hookfields.draft.savedAt', 'It has your edits from {time}.', { time });
  const ref = useRef<HTMLDivElement>(null);
  const answer = (act: (() => void) | undefined) => () => {
    if (ref.current) focusAfter(ref.current);
    act?.();
  };
  return (
    <div ref={ref} role="status">
      <EuiCallOut iconType="clock" title={title ?? heading}>
        <p>{text}</p>
        <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
          <EuiButton size="s" fill onClick={answer(restore)}>
            {restoreText}
          </EuiButton>
          <EuiButtonEmpty size="s" onClick={answer(discard)}>
            {discardText}
          </EuiButtonEmpty>
        </div>
      </EuiCallOut>
      <EuiSpacer size="m" />
    </div>
  );
}

const LocalizedQuestion = /* @__PURE__ */ withLocale<DraftCalloutProps & { savedAt: number }>(Question);

/** Asks whether to restore or discard the draft of an earlier visit. It draws nothing while none waits, or in a read-only or disabled `WidgetDefaults`. */
export function DraftCallout({ draft, ...props }: DraftCalloutProps): ReactElement | null {
  const { saved, ...rest } = { ...draft, ...props };
  const { isReadOnly, isDisabled } = useWidgetDefaults({});
  return saved && !isReadOnly && !isDisabled ? <LocalizedQuestion {...rest} savedAt={saved.savedAt} /> : null;
}
