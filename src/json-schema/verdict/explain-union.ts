import { getOwn, isPlainObject, jsonTypeOf } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { closestOf } from '../shapes/alternatives';
import { choicesOf } from '../shapes/choices';
import { discriminatorOf } from '../shapes/discriminator';
import { admits, narrow, partsOf, requiredOf } from '../shapes/parts';
import { accepts } from './accepts';
import { labelAt } from './explain-keys';
import { AMBIGUOUS, anyOfThese, MISSING, noneSet, notAmong, severalSet } from './messages';
import { at, type Explain, type Problem, type Subject } from './problem';

const MAX_JOINED = 3;

/** For each branch, the labels of the keys that it requires and some other does not; if every branch has such keys. */
function tellingKeys(branches: Schema[], subject: Subject): string[] | undefined {
  const required = branches.map((branch) => requiredOf(partsOf([branch])));
  const telling = required.map((keys) => keys.filter((key) => !required.every((others) => others.includes(key))));
  if (!isPlainObject(subject.json) || !telling.every(({ length }) => length)) return;
  return telling.map((keys) => keys.map((key) => labelAt(subject, key)).join(' + '));
}

/** One field stands for all the branches of one plain type, so it tells what each of them would take. */
function explainPlainValue(branches: Schema[], subject: Subject, explain: Explain): Problem[] {
  const type = jsonTypeOf(subject.json);
  const each = branches.map((branch) => ({ branch, ...choicesOf(partsOf([branch]), type) }));
  const listed = each.flatMap(({ choices, isClosed }) => (isClosed ? choices.map(({ value }) => value) : []));
  const open = each.flatMap(({ branch, isClosed }) => (isClosed ? [] : explain(branch, subject)[0]!.error));
  const all = [...(listed.length ? [notAmong([...new Set(listed)])] : []), ...open];
  const errors = [...new Map(all.map((error) => [error.message, error])).values()].slice(0, MAX_JOINED);
  return at(subject, errors.length === 1 ? errors[0]! : anyOfThese(errors));
}

/** The problems of the one branch that the value is meant for. */
export function explainUnion(
  schema: Schema,
  keyword: 'oneOf' | 'anyOf',
  subject: Subject,
  explain: Explain,
): Problem[] {
  const { json } = subject;
  const { [keyword]: union = [] } = schema;
  const type = jsonTypeOf(json);
  const branches = union.filter((branch) => admits(branch, type));
  if (!branches.length) return [];
  const matching = branches.filter((branch) => accepts(branch, json));
  if (matching.length === 1 || (matching.length && keyword === 'anyOf')) return [];
  if (matching.length) {
    const labels = tellingKeys(matching, subject);
    return at(subject, labels ? severalSet(labels) : AMBIGUOUS);
  }
  if (branches.length === 1) return explain(branches[0]!, subject);
  if (typeof json !== 'object') return explainPlainValue(branches, subject, explain);

  const shown = subject.shownAt(subject.keys);
  const chosen = branches.find((branch) => shown?.includes(branch));
  if (chosen) return explain(chosen, subject);
  const discriminator = isPlainObject(json) && discriminatorOf(union);
  if (!discriminator) {
    const shapes = branches.map((branch) => narrow(partsOf([branch]), type));
    const isBegun = shapes.some((parts) => requiredOf(parts).some((key) => Object.hasOwn(json!, key)));
    const labels = !isBegun && tellingKeys(branches, subject);
    return labels ? at(subject, noneSet(labels)) : explain(branches[closestOf(shapes, json)]!, subject);
  }
  const { key, branchByValue } = discriminator;
  const value = getOwn(json, key);
  const named = branchByValue.get(value);
  if (named) return explain(named, subject);
  return at(subject, value === undefined ? MISSING : notAmong([...branchByValue.keys()]), key);
}
