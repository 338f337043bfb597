import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesError } from '../support/person';
import { ConnectorForm } from './examples/connector';
import connectorSource from './examples/connector?raw';
import { LoggingForm } from './examples/overrides';
import overridesSource from './examples/overrides?raw';
import { ScalingForm } from './examples/zod';
import zodSource from './examples/zod?raw';

/**
 * `hookfields/json-schema` makes a whole form from a JSON Schema or a Zod 4 schema. `JsonSchemaForm` is the form with a
 * summary and a button. `fromJsonSchema` gives the config for a form of your own, which `SchemaFields` draws.
 *
 * With no edit, the data comes back equal, unknown keys included. An edit changes only its own place. Try a schema of
 * yours in the **JSON Schema playground**; `docs/json-schema.md` has each keyword's effect, the error codes and the limits.
 */
export default {
  title: 'Guides/JSON Schema and Zod',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: ['JsonSchemaForm', 'fromJsonSchema', 'UiEntry'],
    keywords: ['OpenAPI', 'rjsf', 'JSON Forms', 'generated form', 'Standard JSON Schema'],
  },
};

/** The default of "Max retries" shows, and is not written. The proxy stays absent until someone adds it. */
export const FromAJsonSchema = example(ConnectorForm, connectorSource, async (onSave) => {
  await fillIn({ Kind: 'Email', To: 'ops@example.com' });
  await press('Add Proxy');
  await press('Save');
  await seesError('Host', 'Enter a value.');
  await press('Remove Proxy');
  await saves(onSave, { name: 'On call', target: { kind: 'email', to: 'ops@example.com' } });
});

/** Zod's own refinements and messages judge the data. `onSubmit` gets Zod's output, typed, with its defaults and transforms. */
export const FromZod = example(ScalingForm, zodSource, async (onSave) => {
  await fillIn({ Index: 'logs', 'Min shards': 9 });
  await press('Save');
  await seesError('Min shards', 'Keep this at or under the maximum.');
  await fillIn({ 'Min shards': 2 });
  await saves(onSave, { index: 'logs', minShards: 2, maxShards: 8 });
});

/** `ui` takes any field config by path, and `refs` holds the documents that a `$ref` leads to. Nothing is fetched. */
export const OverridesAndReferences = example(LoggingForm, overridesSource, async (onSave) => {
  await press('Add output');
  await fillIn({ 'Log from': 'warning', Index: 'logs' });
  await saves(onSave, { level: 'warning', outputs: [{ index: 'logs' }] });
});
