import { EuiPanel, EuiSkeletonText, EuiTextArea, useEuiI18n } from '@elastic/eui';
import { useEffect, useState } from 'react';
import { jsonCheck } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { useCheck } from '../draft';
import { FieldRow, inputProps } from '../field-row';
import type { CodeMirror, CodeMirrorProps } from '../json/code-mirror';
import { mergeProps } from '../merge-props';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

interface EditorProps {
  height: number | string;
  'aria-label': string;
  onChange: (text: string) => void;
}

export interface JsonEditorFieldProps extends PlaceholderProps, WithEuiProps<EditorProps> {
  /** The editor's height: 160 pixels by default. */
  height?: number | string;
  /** Lets text that is no JSON through, for templates. Its first fault is still marked. */
  allowsInvalid?: boolean;
}

let loaded: typeof CodeMirror | undefined;

/** The editor, once it has loaded; or null if it could not be. */
function useEditor(): typeof CodeMirror | null | undefined {
  const [editor, setEditor] = useState<typeof CodeMirror | null>();
  useEffect(() => {
    if (loaded) return setEditor(() => loaded);
    import('../json/code-mirror').then(
      (module) => setEditor(() => (loaded = module.CodeMirror)),
      () => setEditor(null),
    );
  }, []);
  return editor;
}

function JsonView(props: ViewProps<JsonEditorFieldProps>) {
  const { field, allowsInvalid } = props;
  const Editor = useEditor();
  const template = useEuiI18n('hookfields.json.syntax', 'Mend the JSON at line {line}, column {column}.', {
    line: '%line',
    column: '%column',
  });
  const faultIn = (value: unknown) => {
    const fault = jsonCheck({})(value);
    return fault && { ...fault, message: template.replace('%line', fault.line).replace('%column', fault.column) };
  };
  useCheck(field, allowsInvalid ? undefined : { test: faultIn, isLast: true });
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
            onChange={onChange}
            height={height}
            isInvalid={row.isInvalid}
            isReadOnly={!!(row.disabled || row.readOnly)}
            placeholder={row.placeholder}
            compressed={row.compressed}
            mark={field.isChangingValue ? undefined : (faultIn(text) as CodeMirrorProps['mark'])}
            attributes={{ id: row.id, ...row.aria, ...name, 'aria-disabled': row.disabled, ...attributes }}
          />
        );
      }}
    </FieldRow>
  );
}

/** JSON in a code editor that loads on demand. The value is the text: add `parseJson` and `stringifyJson` for data. */
export const JsonEditorField = createWidget<string, JsonEditorFieldProps>('JsonEditorField', JsonView);
