import type { Schema } from '../reading/schema';
import { closedChoicesOf } from './choices';
import { admits, declaredFor, first, keysOf, narrow, partsOf, requiredOf, type Parts } from './parts';

/** A key whose value tells a union's objects apart. */
export interface Discriminator {
  key: string;
  isRequired: boolean;
  branchByValue: ReadonlyMap<unknown, Schema>;
  /** Allows each of the values, under its branch's title. */
  schema: Schema;
}

function byKey(key: string, branches: Schema[], shapes: Parts[]): Discriminator | undefined {
  const branchByValue = new Map<unknown, Schema>();
  const options: Schema[] = [];
  for (const [index, parts] of shapes.entries()) {
    const choices = closedChoicesOf(parts.flatMap((part) => declaredFor(part, key)));
    if (!choices?.length || choices.some(({ value }) => typeof value === 'object' || branchByValue.has(value))) return;
    for (const { value, title } of choices) {
      branchByValue.set(value, branches[index]!);
      options.push({ enum: [value], title: title ?? (choices.length === 1 ? first(parts, 'title') : undefined) });
    }
  }
  const isRequired = shapes.every((parts) => requiredOf(parts).includes(key));
  return { key, isRequired, branchByValue, schema: { anyOf: options } };
}

const remembered = new WeakMap<Schema[], Discriminator | undefined>();

export function discriminatorOf(union: Schema[]): Discriminator | undefined {
  if (remembered.has(union)) return remembered.get(union);
  const branches = union.filter((branch) => admits(branch, 'object'));
  const shapes = branches.map((branch) => narrow(partsOf([branch]), 'object'));
  let found: Discriminator | undefined;
  for (const key of shapes.length > 1 ? keysOf(shapes[0]!) : []) found ??= byKey(key, branches, shapes);
  remembered.set(union, found);
  return found;
}
