import { isEqual, jsonTypeOf, type JsonType } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { admits, first, partsOf, typesOf, unionsOf, type Parts } from './parts';

export interface Choice {
  value: unknown;
  /** From a branch that allows only this value. */
  title?: string;
}

/** The values of one type that a schema lists. */
export interface Choices {
  choices: Choice[];
  /** It allows no other value of that type. */
  isClosed: boolean;
}

function ofBranch(branch: Schema, type: JsonType): Choices {
  const parts = partsOf([branch]);
  const found = choicesOf(parts, type);
  const [only, other] = found.choices;
  const title = only && !other && found.isClosed && first(parts, 'title');
  return title ? { ...found, choices: [{ ...only, title }] } : found;
}

function distinct(choices: Choice[]): Choice[] {
  const seen = new Set<string>();
  return choices.filter(({ value }) => seen.size < seen.add(JSON.stringify(value)).size);
}

export function choicesOf(parts: Parts, type: JsonType): Choices {
  const listed = parts.flatMap((part): Choices[] => {
    const values = part.enum?.filter((value) => jsonTypeOf(value) === type);
    return values ? [{ choices: values.map((value) => ({ value })), isClosed: true }] : [];
  });
  const inBranches = unionsOf(parts).map((branches): Choices => {
    const each = branches.filter((branch) => admits(branch, type)).map((branch) => ofBranch(branch, type));
    return { choices: each.flatMap(({ choices }) => choices), isClosed: each.every(({ isClosed }) => isClosed) };
  });
  // Branches come first, since they have the titles.
  const [closed, ...others] = [...inBranches, ...listed].filter(({ isClosed }) => isClosed);
  if (!closed) return { choices: distinct(inBranches.flatMap(({ choices }) => choices)), isClosed: false };
  const isInAll = ({ value }: Choice) =>
    others.every(({ choices }) => choices.some((other) => isEqual(other.value, value)));
  return { choices: distinct(closed.choices.filter(isInAll)), isClosed: true };
}

/** Every value that some schemas allow, if they list them all. */
export function closedChoicesOf(schemas: readonly Schema[]): Choice[] | undefined {
  const parts = partsOf(schemas);
  const choices: Choice[] = [];
  for (const type of typesOf(parts)) {
    const found = choicesOf(parts, type);
    if (!found.isClosed && type !== 'null') return;
    choices.push(...(found.isClosed ? found.choices : [{ value: null }]));
  }
  return choices;
}
