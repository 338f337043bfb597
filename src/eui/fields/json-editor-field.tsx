import { useEuiI18n } from '@elastic/eui';
import { jsonCheck } from '../../core/internal';
import type { CodeMirrorProps } from '../code/code-mirror';
import { EditorRow, type EditorSettings } from '../code/editor-row';
import { createWidget } from '../create-widget';
import { useCheck } from '../entered';
import type { ViewProps } from '../widget-props';

export interface JsonEditorFieldProps extends EditorSettings {
  /** Lets text that is no JSON through, for templates. Its first fault is still marked. */
  allowsInvalid?: boolean;
}

function JsonView(props: ViewProps<JsonEditorFieldProps>) {
  const { field, allowsInvalid } = props;
  const template = useEuiI18n('hookfields.json.syntax', 'Mend the JSON at line {line}, column {column}.', {
    line: '%line',
    column: '%column',
  });
  const faultIn = (value: unknown) => {
    const fault = jsonCheck({})(value);
    return fault && { ...fault, message: template.replace('%line', fault.line).replace('%column', fault.column) };
  };
  useCheck(field, allowsInvalid ? undefined : { test: faultIn, isLast: true });
  return <EditorRow of={props} language="json" markIn={(text) => faultIn(text) as CodeMirrorProps['mark']} />;
}

/** JSON in a code editor that loads on demand. The value is the text: add `parseJson` and `stringifyJson` for data. */
export const JsonEditorField = createWidget<string, JsonEditorFieldProps>('JsonEditorField', JsonView);
