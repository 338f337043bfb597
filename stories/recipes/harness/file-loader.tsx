import { EuiAccordion, EuiButton, EuiCallOut, EuiFilePicker, EuiFormRow, EuiSpacer, EuiTextArea } from '@elastic/eui';
import { useId, useState } from 'react';
import { decode } from '../yaml/decode';
import { checkSize } from '../yaml/errors';
import { read, type YamlFile } from '../yaml/read';

/** Takes YAML by paste or from a file. A bad one gets its cause, and `onLoad` is not called. */
export function FileLoader({ onLoad }: { onLoad: (file: YamlFile, name?: string) => void }) {
  const [pasted, setPasted] = useState('');
  const [problem, setProblem] = useState<string>();
  const [picks, setPicks] = useState(0);

  const load = async (getText: () => string | Promise<string>, name?: string) => {
    try {
      onLoad(read(await getText()), name);
      setProblem(undefined);
    } catch (error) {
      setProblem((error as Error).message);
    }
  };
  const open = (file: File) =>
    load(async () => {
      // A new picker, so that the same file can be opened again once it is mended.
      setPicks(picks + 1);
      checkSize(file.size);
      return decode(new Uint8Array(await file.arrayBuffer()));
    }, file.name);

  return (
    <EuiAccordion id={useId()} buttonContent="Load your own file" paddingSize="s">
      <EuiFormRow label="Open a file" fullWidth>
        <EuiFilePicker key={picks} display="default" fullWidth onChange={(files) => files?.[0] && open(files[0])} />
      </EuiFormRow>
      <EuiFormRow label="Or paste YAML" fullWidth>
        <EuiTextArea
          fullWidth
          rows={5}
          spellCheck={false}
          value={pasted}
          onChange={(event) => setPasted(event.target.value)}
        />
      </EuiFormRow>
      <EuiSpacer size="s" />
      <EuiButton size="s" isDisabled={!pasted.trim()} onClick={() => load(() => pasted)}>
        Load
      </EuiButton>
      {problem && (
        <EuiCallOut
          announceOnMount={false}
          role="alert"
          size="s"
          color="danger"
          title="The file was not loaded"
          style={{ marginTop: 8 }}
        >
          {problem}
        </EuiCallOut>
      )}
    </EuiAccordion>
  );
}
