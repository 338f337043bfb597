import { JsonSchemaForm, type Ui } from 'hookfields/json-schema';
import { indexName } from 'hookfields/validators';

const refs = { 'https://example.com/level': { enum: ['info', 'warning', 'error'] } };

const schema = {
  type: 'object',
  properties: {
    outputs: { type: 'array', items: { type: 'object', properties: { index: { type: 'string' } } } },
    level: { $ref: 'https://example.com/level' },
  },
};

const ui: Ui = {
  '': { order: ['level', '*'] },
  level: { label: 'Log from', widget: 'buttonGroup' },
  outputs: { itemLabel: 'output' },
  'outputs[].index': { validations: [indexName()] },
};

export const LoggingForm = ({ onSave }: { onSave: (data: unknown) => unknown }) => (
  <JsonSchemaForm schema={schema} refs={refs} ui={ui} onSubmit={(data) => onSave(data)} submitLabel="Save" />
);
