import type { StandardJSONSchemaV1 } from '@standard-schema/spec';

/** The JSON Schema of what a schema library's schema takes in, or gives out. */
export function toJsonSchema(
  { '~standard': { jsonSchema, vendor } }: StandardJSONSchemaV1,
  side: 'input' | 'output',
): unknown {
  if (!jsonSchema) {
    throw new Error(
      `This ${vendor} schema has no Standard JSON Schema. Use a version that has, or that library's adapter.`,
    );
  }
  // Zod would otherwise refuse a whole schema for one part that JSON cannot describe.
  const libraryOptions = vendor === 'zod' ? { unrepresentable: 'any' } : undefined;
  try {
    return jsonSchema[side]({ target: 'draft-2020-12', libraryOptions });
  } catch {
    // A library need not support both drafts.
    return jsonSchema[side]({ target: 'draft-07', libraryOptions });
  }
}
