import { CONFIG_KEYS, pick, type AnyFieldConfig } from '../../core/internal';
import { valueAt } from './paths';

const KEYS = /* @__PURE__ */ new Set<string>(CONFIG_KEYS);
const configs = /* @__PURE__ */ new WeakMap<object, AnyFieldConfig>();

/**
 * A field's config: its own, else whatever object the schema has at its path. That may hold nested entries and an
 * application's own keys too, which are left out here.
 */
export function configFor(
  own: object | undefined,
  schema: object | undefined,
  path: string,
): AnyFieldConfig | undefined {
  const entry = own ?? valueAt(schema, path);
  // A schema node of the main entry is for the core to read.
  if (typeof entry !== 'object' || !entry || '~kind' in entry) return;
  if (!configs.has(entry))
    configs.set(
      entry,
      pick(entry, (key) => KEYS.has(key)),
    );
  return configs.get(entry);
}
