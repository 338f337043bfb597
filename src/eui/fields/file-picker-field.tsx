import { EuiFilePicker, type EuiFilePickerProps } from '@elastic/eui';
import { useMemo } from 'react';
import { checkFiles } from '../../core/internal';
import { listOf } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { ReadOnlyValue } from '../read-only-value';
import { useFieldType } from '../use-field-type';
import { useFilePicker } from '../use-file-picker';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

export interface FilePickerFieldProps extends PlaceholderProps, WithEuiProps<EuiFilePickerProps> {
  /** Lets a person pick several files. The value is a list either way. */
  multiple?: boolean;
  /** What the dialog offers, such as `'.json,image/*'`. Add the `fileType` rule to enforce it. */
  accept?: string;
}

function FilePickerView(props: ViewProps<FilePickerFieldProps>) {
  const { field, multiple, accept } = props;
  useFieldType(props, 'file', checkFiles, listOf);
  const files = useMemo(() => listOf(field.value).filter((file) => file instanceof File), [field.value]);
  const picker = useFilePicker(files);
  const onChange = (picked: FileList | null) => field.setValue([...(picked ?? [])]);
  return (
    <FieldRow of={props}>
      {(row) => {
        if (row.readOnly) return <ReadOnlyValue row={row} lines={files.map(({ name }) => name)} />;
        const { placeholder, ...state } = inputProps(row);
        const own = { ...state, initialPromptText: placeholder, multiple, accept, files, onChange };
        return <EuiFilePicker display="default" {...mergeProps(own, props.euiFieldProps)} ref={picker} />;
      }}
    </FieldRow>
  );
}

/** Files from the person's device, as a list of `File` objects. */
export const FilePickerField = createWidget<readonly File[], FilePickerFieldProps>(
  'FilePickerField',
  FilePickerView,
  () => [],
);
