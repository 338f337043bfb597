import { EuiCallOut, EuiCodeBlock, EuiFlexGroup, EuiFlexItem, EuiPanel, EuiSpacer, EuiTitle } from '@elastic/eui';
import { Form, useForm, useFormContext, useFormData } from 'hookfields';
import { ErrorSummary, JsonEditorField, SchemaFields, SubmitButton } from 'hookfields/eui';
import { fromJsonSchema, type JsonSchemaConfig } from 'hookfields/json-schema';
import { useDeferredValue, useMemo } from 'react';

const SCHEMA = {
  title: 'Backup job',
  type: 'object',
  required: ['name'],
  properties: {
    name: { type: 'string', examples: ['nightly'] },
    paths: { oneOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] },
    keepDays: { type: ['integer', 'null'], minimum: 1, default: 30, description: 'With null, backups stay for ever.' },
    encrypt: { type: 'boolean' },
    environment: { type: 'object', additionalProperties: { type: 'string' } },
  },
  if: { required: ['encrypt'], properties: { encrypt: { const: true } } },
  then: { required: ['passphrase'], properties: { passphrase: { type: 'string', writeOnly: true } } },
};
const DATA = { name: 'nightly', paths: ['/etc', '/srv'], environment: { TZ: 'UTC' } };

const print = (value: unknown) => JSON.stringify(value, null, 2);

/** The config for the two texts, or why there is none. */
function read(schema = '', data = ''): JsonSchemaConfig | Error {
  try {
    const config = fromJsonSchema(JSON.parse(schema));
    return data.trim() ? { ...config, defaultValue: JSON.parse(data) } : config;
  } catch (error) {
    return error as Error;
  }
}

function Output() {
  const form = useFormContext();
  useFormData();
  return (
    <EuiCodeBlock language="json" isCopyable data-test-subj="output">
      {print(form.getFormData())}
    </EuiCodeBlock>
  );
}

function Generated({ config }: { config: JsonSchemaConfig }) {
  const { form } = useForm(config);
  return (
    <Form form={form}>
      <ErrorSummary />
      <SchemaFields />
      <SubmitButton>Check</SubmitButton>
      <EuiSpacer />
      <EuiTitle size="xs">
        <p role="status">{form.isSubmitted && form.isValid ? 'Output, which is valid' : 'Output'}</p>
      </EuiTitle>
      <Output />
    </Form>
  );
}

export function Playground() {
  const { form } = useForm({ defaultValue: { schema: print(SCHEMA), data: print(DATA) } });
  const [{ schema, data }] = useDeferredValue(useFormData({ form }));
  const config = useMemo(() => read(schema, data), [schema, data]);
  return (
    <EuiFlexGroup alignItems="flexStart">
      <EuiFlexItem style={{ minWidth: 0 }}>
        <Form form={form}>
          <JsonEditorField form={form} path="schema" label="Schema" fullWidth />
          <JsonEditorField form={form} path="data" label="Data" fullWidth />
        </Form>
      </EuiFlexItem>
      <EuiFlexItem style={{ minWidth: 0 }}>
        {config instanceof Error ? (
          <EuiCallOut announceOnMount color="warning" title={config.message} />
        ) : (
          <EuiPanel hasBorder>
            <Generated key={schema + data} config={config} />
          </EuiPanel>
        )}
      </EuiFlexItem>
    </EuiFlexGroup>
  );
}
