import { JsonSchemaForm } from 'hookfields/json-schema';

const schema = {
  type: 'object',
  required: ['name', 'target'],
  properties: {
    name: { type: 'string', maxLength: 40, description: 'Shown in the list of connectors.' },
    target: { oneOf: [{ $ref: '#/$defs/webhook' }, { $ref: '#/$defs/email' }] },
    maxRetries: { type: 'integer', minimum: 0, maximum: 10, default: 3 },
    tags: { type: 'array', items: { type: 'string' }, uniqueItems: true },
    proxy: {
      type: 'object',
      required: ['host'],
      properties: { host: { type: 'string', format: 'hostname' }, port: { type: 'integer' } },
    },
  },
  $defs: {
    webhook: {
      title: 'Webhook',
      required: ['kind', 'url'],
      properties: { kind: { const: 'webhook' }, url: { type: 'string', format: 'uri' } },
    },
    email: {
      title: 'Email',
      required: ['kind', 'to'],
      properties: { kind: { const: 'email' }, to: { type: 'string', format: 'email' } },
    },
  },
};

const connector = { name: 'On call', target: { kind: 'webhook', url: 'https://example.com/hook' } };

export const ConnectorForm = ({ onSave }: { onSave: (data: unknown) => unknown }) => (
  <JsonSchemaForm schema={schema} defaultValue={connector} onSubmit={(data) => onSave(data)} submitLabel="Save" />
);
