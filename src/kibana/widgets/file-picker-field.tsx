import { EuiFilePicker } from '@elastic/eui';
import { enteredOf, enter, inBatch, setEntered } from '../../eui/entered';
import { useFilePicker } from '../../eui/use-file-picker';
import { isInvalid, Row, widget, type WidgetProps } from './row';

const NO_FILES: File[] = [];

const toBase64 = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    // A data URL has no comma if the file is empty.
    reader.onload = () => resolve(/,([^,]*)$/.exec(reader.result as string)?.[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

/** Reads the files into the value. A submit waits for that, and a file that is refused blocks it. */
function pick({ field, euiFieldProps, maxFileSize = 2 ** 20 }: WidgetProps, picked: FileList | null): void {
  const files = [...(picked ?? [])];
  const take = (texts: string[], error?: { code: string; message: string }) =>
    enter(field, picked && (euiFieldProps?.multiple ? texts : texts[0]), { input: files, error });
  const large = files.find(({ size }) => size > maxFileSize);
  inBatch(field, (handle) => {
    handle?.validity.setHold(undefined);
    if (large) {
      const message = `${large.name} is too large. Pick a file of at most ${maxFileSize} bytes.`;
      return take([], { code: 'ERR_FILE_SIZE', message });
    }
    // A reset or a newer pick drops the hold, and with it this result.
    const finish = (...outcome: Parameters<typeof take>) =>
      handle?.validity.hold === (handle && hold) &&
      inBatch(field, () => {
        handle?.validity.setHold(undefined);
        take(...outcome);
      });
    const hold: Promise<unknown> = Promise.all(files.map(toBase64)).then(finish, () =>
      finish([], { code: 'ERR_FILE_UNREADABLE', message: 'The file could not be read. Pick it again.' }),
    );
    handle?.validity.setHold(hold);
    setEntered(field, { input: files });
  });
}

function FilePickerView(given: WidgetProps) {
  const { maxFileSize: _, ...props } = given;
  const { field } = props;
  // The files stay in what was entered until something else sets the value.
  const files = enteredOf<File[]>(field)?.input ?? NO_FILES;
  const picker = useFilePicker(files);
  return (
    <Row of={props} labelAppend={field.labelAppend}>
      <EuiFilePicker
        ref={picker}
        files={files}
        isInvalid={isInvalid(field)}
        isLoading={field.isValidating}
        onChange={(picked) => pick(given, picked)}
        data-test-subj="input"
        {...props.euiFieldProps}
      />
    </Row>
  );
}

/**
 * Holds a file's content as Base64 text, a list of them with `euiFieldProps.multiple`, or null once they are removed.
 * `maxFileSize` is 1 MiB by default.
 */
export const FilePickerField = /* @__PURE__ */ widget('FilePickerField', FilePickerView);
