import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, Compartment, EditorState, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder as showWhenEmpty } from '@codemirror/view';
import { useEuiTheme, type EuiThemeComputed } from '@elastic/eui';
import { tags } from '@lezer/highlight';
import { useRef, type ReactElement } from 'react';
import { useCommit } from '../../react/use-commit';
import { useLanguage, type CodeLanguage } from './use-language';

export interface CodeMirrorProps {
  value: string;
  language: CodeLanguage;
  onChange(value: string): void;
  height: number | string;
  isInvalid: boolean;
  isReadOnly: boolean;
  isDisabled: boolean;
  placeholder?: string;
  compressed?: boolean;
  /** For the editable element: its id and ARIA. */
  attributes: Record<string, string | boolean | undefined>;
  mark: { offset: number; message: string } | undefined;
}

const fromOutside = Annotation.define<true>();
const settings = new Compartment();

/** The theme's colours. Older EUI has only the former names. */
const paletteOf = ({ colors, border }: EuiThemeComputed) => ({
  ...colors,
  textParagraph: colors.textParagraph ?? colors.text,
  textSubdued: colors.textSubdued ?? colors.subduedText,
  textPrimary: colors.textPrimary ?? colors.primaryText,
  textSuccess: colors.textSuccess ?? colors.successText,
  textAccent: colors.textAccent ?? colors.accentText,
  backgroundBasePlain: colors.backgroundBasePlain ?? colors.emptyShade,
  backgroundBaseSubdued: colors.backgroundBaseSubdued ?? colors.lightestShade,
  borderBasePlain: colors.borderBasePlain ?? border.color,
});

function useTheme({ height, isInvalid, isReadOnly, isDisabled, compressed }: CodeMirrorProps) {
  const { euiTheme, colorMode } = useEuiTheme();
  const { font, border } = euiTheme;
  const key = JSON.stringify([colorMode, border.color, height, isInvalid, isReadOnly, isDisabled, compressed]);
  const cached = useRef<[string, ReturnType<typeof EditorView.theme>]>();
  if (cached.current?.[0] === key) return cached.current[1];
  const colors = paletteOf(euiTheme);
  const frame = EditorView.theme(
    {
      '&': {
        height: typeof height === 'number' ? `${height}px` : height,
        color: colors.textParagraph,
        backgroundColor: isReadOnly || isDisabled ? colors.backgroundBaseSubdued : colors.backgroundBasePlain,
        border: `1px solid ${isInvalid ? colors.danger : colors.borderBasePlain}`,
        borderRadius: `${border.radius.medium}`,
        overflow: 'hidden',
      },
      '&.cm-focused': { outline: `2px solid ${isInvalid ? colors.danger : colors.primary}`, outlineOffset: '-2px' },
      '.cm-scroller': { fontFamily: font.familyCode ?? 'monospace', fontSize: compressed ? '12px' : '13px' },
      '.cm-placeholder': { color: colors.textSubdued },
      '.cm-content': { outline: 'none', ...(isDisabled && { opacity: 0.6, cursor: 'not-allowed' }) },
      '.cm-gutters': { color: colors.textSubdued, backgroundColor: colors.backgroundBaseSubdued, border: 'none' },
    },
    { dark: colorMode === 'DARK' },
  );
  const highlights = HighlightStyle.define([
    { tag: tags.comment, color: colors.textSubdued },
    { tag: [tags.propertyName, tags.keyword], color: colors.textPrimary },
    { tag: tags.string, color: colors.textSuccess },
    { tag: [tags.number, tags.bool, tags.null], color: colors.textAccent },
  ]);
  cached.current = [key, [frame, syntaxHighlighting(highlights)]];
  return cached.current[1];
}

/** A code editor. Tab is not bound, so the keyboard can leave it. */
export function CodeMirror(props: CodeMirrorProps): ReactElement {
  const { value, language, onChange, placeholder, attributes, mark } = props;
  const isLocked = props.isReadOnly || props.isDisabled;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const latestOnChange = useRef(onChange);
  const syntax = useLanguage(language);
  const theme = useTheme(props);

  useCommit(() => {
    const listener = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((change) => change.annotation(fromOutside)))
        latestOnChange.current(state.doc.toString());
    });
    const editing = [lineNumbers(), history(), bracketMatching(), keymap.of([...defaultKeymap, ...historyKeymap])];
    const editor = new EditorView({
      parent: parent.current!,
      extensions: [editing, EditorView.lineWrapping, settings.of([]), listener],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useCommit(() => {
    const editor = view.current!;
    latestOnChange.current = onChange;
    const given = Object.entries(attributes).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)]],
    );
    const isCurrent = editor.state.toText(value).eq(editor.state.doc);
    editor.dispatch({
      changes: isCurrent ? undefined : { from: 0, to: editor.state.doc.length, insert: value },
      // Undo must not take away the text that was loaded.
      annotations: [fromOutside.of(true), Transaction.addToHistory.of(false)],
      effects: settings.reconfigure([
        theme,
        syntax,
        placeholder ? showWhenEmpty(placeholder) : [],
        EditorState.readOnly.of(isLocked),
        EditorView.editable.of(!isLocked),
        EditorView.contentAttributes.of({ ...Object.fromEntries(given), tabindex: '0' }),
      ]),
    });
    const { length } = editor.state.doc;
    const marks = mark
      ? [{ from: Math.min(mark.offset, length), to: Math.min(mark.offset + 1, length), message: mark.message }]
      : [];
    editor.dispatch(
      setDiagnostics(
        editor.state,
        marks.map((mark) => ({ ...mark, severity: 'error' })),
      ),
    );
  });

  return <div ref={parent} />;
}
