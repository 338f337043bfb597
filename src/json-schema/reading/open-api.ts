import { getOwn } from '../../core/internal';
import type { Written } from './documents';
import type { Schema } from './schema';

const withAllOf = (schema: Schema): Schema[] => [schema, ...(schema.allOf ?? []).flatMap(withAllOf)];

function pins(branch: Schema, key: string): boolean {
  const declared = withAllOf(branch).flatMap(({ properties }) => (getOwn(properties, key) as Schema | undefined) ?? []);
  return declared.flatMap(withAllOf).some((part) => part.enum?.length === 1);
}

/** Spells out OpenAPI's `discriminator`: each branch requires the key, with the values that name that branch. */
export function pinBranches(schema: Schema, written: Written): void {
  const key = getOwn(written.discriminator, 'propertyName');
  const keyword = schema.oneOf ? 'oneOf' : 'anyOf';
  const branches = schema[keyword];
  if (typeof key !== 'string' || !branches) return;
  const mapping = Object.entries(getOwn(written.discriminator, 'mapping') ?? {});

  schema[keyword] = branches.map((branch, index) => {
    const reference = getOwn(getOwn(written[keyword], String(index)), '$ref');
    const mapped = mapping.filter(([, target]) => target === reference || target === branch.refName);
    const values = mapped.length ? mapped.map(([value]) => value) : branch.refName && [branch.refName];
    if (!values || pins(branch, key)) return { allOf: [branch], required: [key] };
    return { allOf: [branch], required: [key], keys: [key], properties: { [key]: { enum: values } } };
  });
}
