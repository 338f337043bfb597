import { createContext, useContext, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { pick, type Loose } from '../../core/internal';
import { JsonEditorField as BuiltInField } from '../../eui/fields/json-editor-field';
import { getFieldValidityAndErrorMessage } from '../helpers/field-validity';
import { Row, widget, type WidgetProps } from './row';

const EditorContext = /* @__PURE__ */ createContext<ComponentType<Loose> | undefined>(undefined);

export interface JsonEditorProviderProps {
  /** Drawn with `value`, `onChange(text)`, `languageId`, `height`, `options` and the field's `codeEditorProps`. */
  editor: ComponentType<Loose>;
  children?: ReactNode;
}

/**
 * Makes every `JsonEditorField` inside it draw the application's own editor.
 *
 * @example
 * <JsonEditorProvider editor={CodeEditor}><App /></JsonEditorProvider>
 */
export function JsonEditorProvider({ editor, children }: JsonEditorProviderProps): ReactElement {
  return <EditorContext.Provider value={editor}>{children}</EditorContext.Provider>;
}

const OPTIONS = { lineNumbers: 'off', tabSize: 2, automaticLayout: true };

function JsonEditorView({ euiCodeEditorProps, codeEditorProps, ...props }: WidgetProps) {
  const { field } = props;
  const Editor = useContext(EditorContext);
  const editorProps = { height: 500, ...euiCodeEditorProps, ...codeEditorProps };
  if (Editor) {
    const onChange = (text: string) => field.setValue(text);
    return (
      <Row of={props}>
        <Editor languageId="json" options={OPTIONS} value={field.value} onChange={onChange} {...editorProps} />
      </Row>
    );
  }
  const { isInvalid, errorMessage } = getFieldValidityAndErrorMessage(field);
  return (
    <BuiltInField
      allowsInvalid
      fullWidth
      isInvalid={isInvalid}
      error={errorMessage}
      {...props}
      field={{ ...field, errors: [] }}
      euiFieldProps={pick(editorProps, (key) => /^(height|aria-label|data-test-subj)$/.test(key))}
    />
  );
}

/** Holds the text. Add `isJsonField` to refuse text that is no JSON. */
export const JsonEditorField = /* @__PURE__ */ widget('JsonEditorField', JsonEditorView);
