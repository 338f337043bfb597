import { EuiProvider } from '@elastic/eui';
import { JsonSchemaForm } from 'hookfields/json-schema';
import { schemaSteps } from './schema-steps';

// By itself it would fold most of so large a form, and draw far less than its peer.
const ui = { '*': { isCollapsed: false } };

export const steps = schemaSteps(({ schema, data }) => (
  <EuiProvider>
    <JsonSchemaForm schema={schema} ui={ui} defaultValue={data} onSubmit={() => {}} />
  </EuiProvider>
));
