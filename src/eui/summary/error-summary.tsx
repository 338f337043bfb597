import { EuiCallOut, EuiI18n, EuiLink, EuiSpacer, useEuiI18n } from '@elastic/eui';
import {
  useContext,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { isEqual, tryResolve, type FormError, type Store } from '../../core/internal';
import { useStore } from '../../react/form-context';
import type { AnyForm } from '../../react/form-provider';
import { navigationOf, openAll } from '../../react/reveal/navigation';
import { nestOf, RegionContext } from '../../react/reveal/region';
import { useAfterDraw } from '../../react/reveal/use-after-draw';
import { useCommit } from '../../react/use-commit';
import { useSelector } from '../../react/use-selector';
import { placeName } from './field-name';

export interface ErrorSummaryProps {
  /** Needed outside the `<Form>`. */
  form?: AnyForm;
  /** Replaces the heading. */
  title?: ReactNode;
  /** Called with the error that was clicked, before its field is focused. `FormTabs` and `Revealable` need no such help. */
  onNavigate?: (error: FormError) => void;
}

const NONE: FormError[] = [];
const MAX_LISTED = 100;

/** The place that an error is about, and the control that shows it. */
function locate({ tree }: Store, { path }: FormError) {
  const node = path ? tryResolve(tree.root, path) : undefined;
  return { node, control: node?.field ?? node?.list ?? node?.controls[0] };
}

/** Each error's text. Names are read from the page, which is up to date only once the render has been committed. */
function useTexts(store: Store, errors: FormError[]): string[] {
  const rowWord = useEuiI18n('hookfields.rows.row', 'row');
  const read = () =>
    errors.map((error) => {
      const { node, control } = locate(store, error);
      const name = node && placeName(node, control, rowWord);
      return name ? `${name}: ${error.message}` : error.message;
    });
  const texts = read();
  const [, redraw] = useState(texts);
  useCommit(() => {
    const now = read();
    if (!isEqual(now, texts)) redraw(now);
  });
  return texts;
}

/** Makes an element the one that takes the focus after a failed submit, if no field can. */
function useLastResort(store: Store): RefObject<HTMLDivElement> {
  const ref = useRef<HTMLDivElement>(null);
  const region = useContext(RegionContext);
  const afterDraw = useAfterDraw();
  useCommit(() => {
    const focus = () => {
      ref.current?.focus({ preventScroll: true });
      ref.current?.scrollIntoView?.({ block: 'nearest' });
    };
    const show = () =>
      openAll(
        () => nestOf(region),
        undefined,
        () => (ref.current ? focus() : afterDraw(focus)),
      );
    const { summaries } = navigationOf(store);
    summaries.add(show);
    return () => void summaries.delete(show);
  }, [store, region, afterDraw]);
  return ref;
}

/**
 * After a failed submit, lists the errors as links to their fields, and what `onSubmit` threw. A link opens whatever
 * hides its field. When no field can take the focus, the summary scrolls into view and takes it.
 */
export function ErrorSummary({ form, title, onNavigate }: ErrorSummaryProps): ReactElement | null {
  const store = useStore(form, 'ErrorSummary');
  const errors = useSelector(store, () => (store.submitter.failure.get() ? store.status.errors.get() : NONE));
  const thrown = useSelector(store, () => store.submitter.error.get());
  const [heading, unknownFailure] = useEuiI18n<string[]>(
    ['hookfields.errorSummary.title', 'hookfields.errorSummary.submitFailed'],
    ['The form could not be saved', 'Something went wrong. Try again.'],
  );
  const texts = useTexts(store, errors.slice(0, MAX_LISTED));
  const ref = useLastResort(store);
  const afterDraw = useAfterDraw();
  if (!errors.length && thrown === undefined) return null;

  const navigation = navigationOf(store);
  const thrownMessage = typeof thrown === 'string' ? thrown : (thrown as Error | null | undefined)?.message;
  const item = (error: FormError, text: string) => {
    const { control } = locate(store, error);
    if (!control || !(control.element || onNavigate || navigation.regionsOf(control).length)) return text;
    const onClick = (event: MouseEvent) => {
      event.preventDefault();
      onNavigate?.(error);
      navigation.goTo(control, onNavigate && (() => afterDraw(() => navigation.goTo(control))));
    };
    return (
      <EuiLink href="#" color="danger" onClick={onClick}>
        {text}
      </EuiLink>
    );
  };

  return (
    <>
      <EuiCallOut
        ref={ref}
        tabIndex={-1}
        role="alert"
        color="danger"
        iconType="error"
        title={title ?? heading}
        style={{ scrollMargin: 24 }}
      >
        <ul>
          {thrown !== undefined && <li>{(typeof thrownMessage === 'string' && thrownMessage) || unknownFailure}</li>}
          {texts.map((text, index) => (
            <li key={index}>{item(errors[index]!, text)}</li>
          ))}
          {errors.length > MAX_LISTED && (
            <li>
              <EuiI18n
                token="hookfields.errorSummary.more"
                default="And {count} more."
                values={{ count: errors.length - MAX_LISTED }}
              />
            </li>
          )}
        </ul>
      </EuiCallOut>
      <EuiSpacer size="m" />
    </>
  );
}
