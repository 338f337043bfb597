import { getOwn, isPlainObject, jsonTypeOf } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { closedChoicesOf } from '../shapes/choices';
import { partsOf, schemasAtIndex, typesOf } from '../shapes/parts';
import { accepts, faultsOf } from './accepts';
import { explainKeys, explainNot } from './explain-keys';
import { explainUnion } from './explain-union';
import { BY_KEYWORD, EXCLUDED, notAmong, REPEATED, wrongType } from './messages';
import { at, inside, type Explain, type Problem, type Subject } from './problem';

const KEYWORDS = Object.keys(BY_KEYWORD) as (keyof typeof BY_KEYWORD)[];

function explainType(schema: Schema, subject: Subject): Problem[] {
  const { json } = subject;
  const types = typesOf([schema]);
  const isWhole = partsOf([schema]).some(({ type }) => type?.includes('integer') && !type.includes('number'));
  if (types.includes(jsonTypeOf(json)) && !(isWhole && typeof json === 'number' && json % 1)) return [];
  const choices = closedChoicesOf([schema]);
  if (choices?.length) return at(subject, notAmong(choices.map(({ value }) => value)));
  const named = types.map((type) => (type === 'number' && isWhole ? 'integer' : type));
  return at(subject, wrongType(named, json));
}

function explainWhole(schema: Schema, subject: Subject): Problem[] {
  const { minContains, maxContains } = schema;
  const broken = KEYWORDS.find(
    (keyword) =>
      schema[keyword] !== undefined && !accepts({ [keyword]: schema[keyword], minContains, maxContains }, subject.json),
  );
  return broken ? at(subject, BY_KEYWORD[broken](schema)) : [];
}

const sortedKeys = (_: string, value: unknown) =>
  isPlainObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

function explainItems(schema: Schema, subject: Subject, items: unknown[]): Problem[] {
  const seen = new Set<string>();
  const own = { prefixItems: schema.prefixItems, items: schema.items };
  return items.flatMap((item, index) => {
    const isRepeated = schema.uniqueItems && seen.size === seen.add(JSON.stringify(item, sortedKeys)).size;
    if (isRepeated) return at(subject, REPEATED, index);
    return schemasAtIndex([own], index).flatMap((inner) => explain(inner, inside(subject, index, item)));
  });
}

/** Only the validator knows which keys and items the other keywords have covered. */
function explainUnevaluated(schema: Schema, subject: Subject): Problem[] {
  const { json } = subject;
  const keyword = Array.isArray(json) ? 'unevaluatedItems' : 'unevaluatedProperties';
  const rest = schema[keyword];
  if (!rest) return [];
  const faults = faultsOf(schema, json, false);
  return faults.flatMap(({ keyword: found, keywordLocation }, index) => {
    if (found !== keyword || keywordLocation !== `#/${keyword}`) return [];
    const step = decodeURIComponent(faults[index + 1]!.instanceLocation.split('/')[1]!);
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    return explain(rest, inside(subject, Array.isArray(json) ? Number(key) : key, getOwn(json, key)));
  });
}

/**
 * Says where and why a schema refuses a value, and nothing if it allows it. The validator gives each verdict: this
 * only asks it about smaller and smaller parts.
 */
export const explain: Explain = (schema, given) => {
  const { json } = given;
  if (accepts(schema, json)) return [];
  const subject = { ...given, around: partsOf([...given.around, schema]) };
  const ofType = explainType(schema, subject);
  if (ofType.length) return ofType;

  const consequence = schema.if && (accepts(schema.if, json) ? schema.then : schema.else);
  const problems = [
    ...explainWhole(schema, subject),
    ...(Array.isArray(json) ? explainItems(schema, subject, json) : []),
    ...(isPlainObject(json) ? explainKeys(schema, subject, explain) : []),
    ...[...(schema.allOf ?? []), ...(consequence ? [consequence] : [])].flatMap((inner) => explain(inner, subject)),
    ...explainUnion(schema, 'oneOf', subject, explain),
    ...explainUnion(schema, 'anyOf', subject, explain),
    ...(schema.not && accepts(schema.not, json) ? explainNot(schema.not, subject) : []),
  ];
  if (problems.length) return problems;
  // A key counts as unevaluated when its own subschema fails, so these come last.
  const unevaluated = explainUnevaluated(schema, subject);
  return unevaluated.length ? unevaluated : at(subject, EXCLUDED);
};
