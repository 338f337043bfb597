import { getOwn, isEqual, isPlainObject } from '../../core/internal';
import { NOTHING, type Schema } from '../reading/schema';
import { labelOf } from '../shapes/labels';
import { declaredFor, keysOf, partsOf, requiredOf, schemasAt, typesOf, unionsOf } from '../shapes/parts';
import { accepts } from './accepts';
import { BY_KEYWORD, EXCLUDED, MISSING, missingBeside, NOT_ALLOWED, notBoth, wrongKey } from './messages';
import { at, inside, type Explain, type Problem, type Subject } from './problem';

/** How many levels of objects that are required and absent are drawn open. Deeper ones wait to be added. */
export const MAX_ABSENT_LEVELS = 3;

export const labelAt = ({ around }: Subject, key: string): string =>
  labelOf(partsOf(around.flatMap((part) => declaredFor(part, key))), key);

/** An absent object is supplied by filling in what it requires, so those are the fields to point at. */
function explainMissing(subject: Subject, key: string, levels = MAX_ABSENT_LEVELS): Problem[] {
  const parts = partsOf(schemasAt(subject.around, key));
  const isPlain = levels > 0 && isEqual(typesOf(parts), ['object']) && !unionsOf(parts).length;
  const inner = { ...inside(subject, key, {}), around: parts };
  const problems = isPlain ? requiredOf(parts).flatMap((next) => explainMissing(inner, next, levels - 1)) : [];
  return problems.length ? problems : at(subject, MISSING, key);
}

/** The problems that one schema finds with an object's keys and their values. */
export function explainKeys(schema: Schema, subject: Subject, explain: Explain): Problem[] {
  const json = subject.json as Record<string, unknown>;
  const lacks = (key: string) => !Object.hasOwn(json, key);
  const ofKey = (key: string): Problem[] => {
    const [misnamed] = schema.propertyNames ? explain(schema.propertyNames, inside(subject, key, key)) : [];
    if (misnamed) return at(subject, wrongKey(key, misnamed.error), key);
    const patterns = Object.keys(schema.patternProperties ?? {});
    if (
      schema.additionalProperties === NOTHING &&
      patterns.length &&
      !schema.keys &&
      !declaredFor(schema, key).length
    ) {
      return at(subject, wrongKey(key, BY_KEYWORD.pattern({ pattern: patterns.join('|') })), key);
    }
    const dependent = getOwn(schema.dependentSchemas, key) as Schema | undefined;
    const needed = (getOwn(schema.dependentRequired, key) ?? []) as string[];
    return [
      ...schemasAt([schema], key).flatMap((inner) => explain(inner, inside(subject, key, json[key]))),
      ...needed.filter(lacks).flatMap((other) => at(subject, missingBeside(labelAt(subject, key)), other)),
      ...(dependent ? explain(dependent, subject) : []),
    ];
  };
  const missing = (schema.required ?? []).filter(lacks).flatMap((key) => explainMissing(subject, key));
  return [...missing, ...Object.keys(json).flatMap(ofKey)];
}

/** A value matches what it must not. For an object, that usually means a key too many. */
export function explainNot(forbidden: Schema, subject: Subject): Problem[] {
  const { json } = subject;
  if (!isPlainObject(json)) return at(subject, EXCLUDED);
  const parts = partsOf([forbidden]);
  const matching = (unionsOf(parts)[0] ?? []).filter((branch) => accepts(branch, json));
  if (matching.length) return matching.flatMap((branch) => explainNot(branch, subject));
  const judged = keysOf(parts).find((key) => Object.hasOwn(json, key));
  if (judged !== undefined) return at(subject, EXCLUDED, judged);
  const [last, other] = requiredOf(parts).reverse();
  if (last === undefined) return at(subject, EXCLUDED);
  return at(subject, other === undefined ? NOT_ALLOWED : notBoth(labelAt(subject, other)), last);
}
