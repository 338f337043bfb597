import { EuiButton, EuiFlexGroup, EuiPanel, EuiSpacer, EuiText, useEuiTheme } from '@elastic/eui';
import type { FormHook } from 'hookfields';
import { useEffect, useState } from 'react';
import type { YamlFile } from '../yaml/read';
import { UNWRITABLE, write } from '../yaml/write';

/** Writing a long file takes longer than a keystroke may, so it waits for a pause. */
const PAUSE = 250;

function download(text: string, name: string) {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/yaml' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** The file as it would be saved now, and the buttons that hand it over if the form is valid. */
export function YamlPane({ form, file, name }: { form: FormHook; file: YamlFile; name: string }) {
  const { subscribe, getFormData, submit } = form;
  const [text, setText] = useState(file.text);
  const [note, setNote] = useState('');
  const { font } = useEuiTheme().euiTheme;

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const update = () => {
      try {
        setText(write(file, getFormData()));
        setNote((note) => (note === UNWRITABLE ? '' : note));
      } catch (error) {
        setNote((error as Error).message);
      }
    };
    const { unsubscribe } = subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(update, PAUSE);
    });
    return () => (unsubscribe(), clearTimeout(timer));
  }, [file, subscribe, getFormData]);

  const handOver = (deliver: (text: string) => unknown, done: string) => async () => {
    const { data, isValid } = await submit();
    try {
      if (isValid) await deliver(write(file, data));
      setNote(isValid ? done : 'Mend the errors first.');
    } catch (error) {
      setNote((error as Error).message);
    }
  };

  return (
    <>
      <EuiFlexGroup gutterSize="s" alignItems="center" responsive={false} wrap>
        <EuiButton size="s" fill onClick={handOver((text) => navigator.clipboard.writeText(text), 'Copied.')}>
          Copy
        </EuiButton>
        <EuiButton size="s" onClick={handOver((text) => download(text, name), `Saved as ${name}.`)}>
          Download
        </EuiButton>
        <EuiText size="s" role="status">
          {note}
        </EuiText>
      </EuiFlexGroup>
      <EuiSpacer size="s" />
      <EuiPanel
        color="subdued"
        paddingSize="m"
        role="region"
        aria-label="YAML"
        tabIndex={0}
        style={{ maxHeight: '75vh', overflow: 'auto' }}
      >
        <pre style={{ fontFamily: font.familyCode, fontSize: 12, lineHeight: 1.5 }}>{text}</pre>
      </EuiPanel>
    </>
  );
}
