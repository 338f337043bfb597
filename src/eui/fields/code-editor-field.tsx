import { checkText } from '../../core/internal';
import { EditorRow, type EditorSettings } from '../code/editor-row';
import type { CodeLanguage } from '../code/use-language';
import { createWidget } from '../create-widget';
import { useFieldType } from '../use-field-type';
import type { ViewProps } from '../widget-props';

export interface CodeEditorFieldProps extends EditorSettings {
  /** What is highlighted: `'text'` (the default), `'yaml'`, `'json'`, a CodeMirror extension, or a function that loads one. */
  language?: CodeLanguage;
}

function CodeView(props: ViewProps<CodeEditorFieldProps>) {
  useFieldType(props, 'code', checkText);
  return <EditorRow of={props} language={props.language ?? 'text'} />;
}

/** Text in a code editor. The editor and its language load on demand. The language highlights, and refuses nothing. */
export const CodeEditorField = createWidget<string, CodeEditorFieldProps>('CodeEditorField', CodeView);
