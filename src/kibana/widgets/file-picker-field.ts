import { controlOf, draftOf, enter, inBatch } from '../../eui/draft';
import { FilePickerField as OwnFilePickerField } from '../../eui/fields/file-picker-field';
import { adapt, type WidgetProps } from './adapt';

const NO_FILES: File[] = [];

const empty = ({ euiFieldProps }: WidgetProps) => (euiFieldProps?.multiple ? [] : '');

const toBase64 = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve(
        (reader.result as string)
          .split(',')
          .at(-1)!
          .replace(/^data:$/, ''),
      );
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

/** Reads the files into the value. They stay in the field's draft, where the picker finds their names. */
function pick(props: WidgetProps, files: File[]): void {
  const { field, euiFieldProps, maxFileSize = 2 ** 20 } = props;
  const refuse = (code: string, message: string) =>
    enter(field, empty(props), { input: files, error: { code, message } });
  const large = files.find(({ size }) => size > maxFileSize);
  inBatch(field, (control) => {
    if (control) control.hold = undefined;
    if (large)
      return refuse('ERR_FILE_SIZE', `${large.name} is too large. Pick a file of at most ${maxFileSize} bytes.`);
    // A reset or a newer pick drops the hold, and with it this result.
    const finish = (apply: () => void) =>
      controlOf(field)?.hold === (control && hold) &&
      inBatch(field, () => {
        if (control) control.hold = undefined;
        apply();
      });
    const hold: Promise<unknown> = Promise.all(files.map(toBase64)).then(
      (texts) => finish(() => enter(field, euiFieldProps?.multiple ? texts : (texts[0] ?? ''), { input: files })),
      () => finish(() => refuse('ERR_FILE_UNREADABLE', 'The file could not be read. Pick it again.')),
    );
    if (control) control.hold = hold;
    control?.change(control.value, { input: files });
  });
}

/** Holds a file's content as Base64 text, or a list of them with `euiFieldProps.multiple`. `maxFileSize` is 1 MiB by default. */
export const FilePickerField = adapt(OwnFilePickerField, {
  empty,
  ownProps: (props) => ({
    field: { ...props.field, value: draftOf(props.field)?.input ?? NO_FILES, setValue: (files) => pick(props, files) },
  }),
});
