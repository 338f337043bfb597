import { EuiAccordion, EuiCodeBlock, EuiSpacer, EuiText } from '@elastic/eui';
import { Form, useForm } from 'hookfields';
import { ErrorSummary, SchemaFields } from 'hookfields/eui';
import { useEffect, useId, useState } from 'react';
import { read, type YamlFile } from '../yaml/read';
import { FileLoader } from './file-loader';
import { FORM_OPTIONS, type Schema } from './form-options';
import { NoFieldNotice } from './no-field-notice';
import { YamlPane } from './yaml-pane';

interface EditorProps {
  schema: Schema;
  file: YamlFile;
  name: string;
}

function Editor({ schema, file, name }: EditorProps) {
  const { form } = useForm({ defaultValue: file.data, options: FORM_OPTIONS });
  const { validate } = form;
  // A file's faults show at once. An empty form has only blanks.
  useEffect(() => void (Object.keys(file.data).length && validate()), [file, validate]);
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 24, alignItems: 'flex-start' }}>
      <Form form={form} style={{ flex: '3 1 420px', minWidth: 0 }}>
        <NoFieldNotice schema={schema} data={file.data} />
        <ErrorSummary />
        <SchemaFields schema={schema} />
      </Form>
      <div style={{ flex: '2 1 320px', minWidth: 0, position: 'sticky', top: 16 }}>
        <YamlPane form={form} file={file} name={name} />
      </div>
    </div>
  );
}

function SchemaSource({ source }: { source: string }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <EuiAccordion id={useId()} buttonContent="The schema's source" paddingSize="s" onToggle={setIsOpen}>
      {isOpen && (
        <EuiCodeBlock language="ts" overflowHeight={480} whiteSpace="pre" isCopyable>
          {source}
        </EuiCodeBlock>
      )}
    </EuiAccordion>
  );
}

export interface RecipeProps {
  title: string;
  /** What it edits, in a line. */
  about?: string;
  schema: Schema;
  /** The code of the schema. */
  source?: string;
  /** The text that it opens with. */
  example: string;
}

/** A schema's form beside its YAML. */
export function Recipe({ title, about, schema, source, example }: RecipeProps) {
  const [loaded, setLoaded] = useState(() => ({ file: read(example), name: 'inventory.yml', count: 0 }));
  return (
    <>
      <EuiText>
        <h1>{title}</h1>
        <p>{about}</p>
      </EuiText>
      <EuiSpacer size="m" />
      {source && <SchemaSource source={source} />}
      <EuiSpacer size="s" />
      <FileLoader onLoad={(file, name = loaded.name) => setLoaded(({ count }) => ({ file, name, count: count + 1 }))} />
      <EuiSpacer size="m" />
      <Editor key={loaded.count} schema={schema} file={loaded.file} name={loaded.name} />
    </>
  );
}
