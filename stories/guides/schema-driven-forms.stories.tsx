import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesValue, type } from '../support/person';
import { ServiceForm } from './examples/preserve-input';
import preserveSource from './examples/preserve-input?raw';
import { MonitorForm } from './examples/schema-driven';
import source from './examples/schema-driven?raw';

/**
 * `SchemaFields` draws a whole form from a schema. `UseField` and `validateData` understand the same schema.
 *
 * | Entry | Data | Drawn as |
 * | --- | --- | --- |
 * | A field's config | Its value | The widget for its `type`, with its `componentProps` |
 * | `group(fields, options)`, or a plain object | An object | A section, if it has a `label`. `isCollapsed` folds it, and `isStepped` makes its entries a wizard's steps |
 * | `section(fields, options)` | Some keys of the object around it | As a group |
 * | `rows(item, options)` | A list | Rows, 20 to a page. With `title`, rows from data start folded |
 * | `map(item, options)` | An object with free keys | Rows with a key field, judged by `keyValidations` |
 * | `variant(key, branches, options)` | An object whose `key` decides its other fields | A choice, its branch, then the `common` fields |
 * | `tuple(items, options)` | A list whose positions differ | A field for each position |
 * | `union(branches, options)` | One of several shapes | The shape of the data, with a choice of the others |
 * | `oneOrMany(item, options)` | A value, or a list of them | As it was loaded, with a choice of the other |
 * | `optional(entry, options)` | Its entry's, or no key | A button that adds it |
 * | `nullable(entry, options)` | Its entry's, or null | Its entry, with a way to null |
 * | `anyValue(options)` | Any JSON value | The field that suits it, with a choice of type |
 * | `byValue((current) => entry)` | What that entry has | That entry, chosen anew at each edit |
 * | `(loaded) => entry` | What that entry has | That entry. Use it for recursion |
 *
 * Any entry may have `showIf`. While that is false, the entry is not drawn, validated or output. Folded content is
 * different: it mounts no component, and is still validated and output. A fold opens when it holds an error.
 *
 * A group's `extras` are known keys that are drawn only once they are set, and its `rest` is the entry for any other key.
 *
 * Data of the wrong shape, such as text where a list belongs or an object where a switch does, is shown as it is, and is
 * kept until someone clears or mends it.
 * `SchemaFields` draws in the browser only: on a server it renders nothing. The **Recipes** are larger examples.
 */
export default {
  title: 'Guides/Schema-driven forms',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: ['InferData', 'SchemaEntry', 'SchemaEntries', 'SchemaNode'],
    keywords: ['generated', 'preserveInput'],
  },
};

/** `InferData` gives the data's type, and `widgets` adds your own widgets by `type`. */
export const EveryKindOfEntry = example(MonitorForm, source, async (onSave) => {
  await fillIn({ Address: 'https://example.com' });
  await saves(onSave, { url: 'https://example.com', auth: { kind: 'none' }, headers: {}, checks: [], retries: 0 });
  await fillIn({ 'Sign in': 'basic', User: 'probe' });
  await press('Add header');
  await fillIn({ Key: 'X-Trace', Value: '1' });
  await press('Advanced');
  await fillIn({ Retries: 3 });
  await seesValue('Back-off', '2');
  await saves(onSave, {
    url: 'https://example.com',
    auth: { kind: 'basic', user: 'probe' },
    headers: { 'X-Trace': '1' },
    checks: [],
    retries: 3,
    backoff: 2,
  });
});

/**
 * With `options.preserveInput`, whatever nobody edited comes out exactly as it went in: no default is written, no
 * serializer runs, and unknown keys stay in their order. A hidden value is dropped only when an edit hid it.
 * `options.isExpression` names values, such as templates, that no rule should judge.
 */
export const EditingADocument = example(ServiceForm, preserveSource, async (onSave) => {
  await type('Host', '-2');
  await saves(onSave, { note: 'has no field', port: '{{ web_port }}', host: 'web-2' });
});
