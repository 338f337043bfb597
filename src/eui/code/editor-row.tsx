import { EuiPanel, EuiSkeletonText, EuiTextArea } from '@elastic/eui';
import { useEffect, useState, type ReactElement } from 'react';
import { displayText } from '../../react/dom-host';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';
import type { CodeMirror, CodeMirrorProps } from './code-mirror';

interface EditorProps {
  height: number | string;
  'aria-label': string;
  onChange: (text: string) => void;
}

export interface EditorSettings extends PlaceholderProps, WithEuiProps<EditorProps> {
  /** The editor's height: 160 pixels by default. */
  height?: number | string;
}

interface EditorRowProps extends Pick<CodeMirrorProps, 'language'> {
  of: ViewProps<EditorSettings>;
  /** Finds a fault to mark in the text. */
  markIn?: (text: string) => CodeMirrorProps['mark'];
}

let loaded: typeof CodeMirror | undefined;

/** The editor, once it has loaded; or null if it could not be. */
function useEditor(): typeof CodeMirror | null | undefined {
  const [editor, setEditor] = useState<typeof CodeMirror | null>();
  useEffect(() => {
    if (loaded) return setEditor(() => loaded);
    import('./code-mirror').then(
      (module) => setEditor(() => (loaded = module.CodeMirror)),
      () => setEditor(null),
    );
  }, []);
  return editor;
}

/** A field's text in an editor that loads on demand. If that fails, a text area stands in. */
export function EditorRow({ of: props, language, markIn }: EditorRowProps): ReactElement {
  const { field } = props;
  const Editor = useEditor();
  const text = displayText(field.value, 2);
  const own = { height: props.height ?? 160, onChange: (text: string) => field.setValue(text) };
  const { height, onChange, ...attributes } = mergeProps(own, props.euiFieldProps);

  return (
    <FieldRow of={props} naming={Editor === null ? undefined : 'detached'} needsSpinner={Editor !== null}>
      {(row) => {
        if (Editor === null)
          return <EuiTextArea {...inputProps(row)} value={text} onChange={(event) => onChange(event.target.value)} />;
        if (!Editor) {
          return (
            <EuiPanel hasBorder style={{ height }} tabIndex={-1}>
              <EuiSkeletonText lines={3} />
            </EuiPanel>
          );
        }
        const name =
          row.label && !props.euiFieldProps?.['aria-label'] ? { 'aria-labelledby': `${row.id}-label` } : undefined;
        return (
          <Editor
            value={text}
            language={language}
            onChange={onChange}
            height={height}
            isInvalid={row.isInvalid}
            isReadOnly={!!row.readOnly}
            isDisabled={!!row.disabled}
            placeholder={row.placeholder}
            compressed={row.compressed}
            mark={field.isChangingValue ? undefined : markIn?.(text)}
            attributes={{ id: row.id, ...row.aria, ...name, 'aria-disabled': row.disabled, ...attributes }}
          />
        );
      }}
    </FieldRow>
  );
}
