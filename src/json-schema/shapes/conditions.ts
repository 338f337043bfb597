import { getOwn } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { accepts } from '../verdict/accepts';
import { discriminatorOf } from './discriminator';
import { narrow, openUnionsOf, partsOf, requiredOf, type Parts } from './parts';

/** Whether an object's fields depend on its values. */
export const isConditional = (parts: Parts): boolean =>
  parts.some((part) => part.if ?? part.dependentSchemas ?? part.dependentRequired) ||
  openUnionsOf(parts).some(discriminatorOf);

const triggered = <Value>(byKey: Record<string, Value> | undefined, json: object): Value[] =>
  Object.entries(byKey ?? {}).flatMap(([key, value]) => (Object.hasOwn(json, key) ? [value] : []));

function consequencesOf(part: Schema, json: object): Schema[] {
  const named = openUnionsOf([part]).map((union) => {
    const discriminator = discriminatorOf(union);
    return discriminator?.branchByValue.get(getOwn(json, discriminator.key));
  });
  const ofIf = part.if && (accepts(part.if, json) ? part.then : part.else);
  return [...named, ofIf, ...triggered(part.dependentSchemas, json)].filter((schema) => schema !== undefined);
}

/** The parts, and those that an object's values bring into force. */
export function partsInForce(parts: Parts, json: object): Parts {
  const all = new Set(parts);
  for (const part of all) narrow(partsOf(consequencesOf(part, json)), 'object').forEach((added) => all.add(added));
  return [...all];
}

export function requiredInForce(parts: Parts, json: object): string[] {
  const dependent = parts.flatMap((part) => triggered(part.dependentRequired, json).flat());
  return [...new Set([...requiredOf(parts), ...dependent])];
}
