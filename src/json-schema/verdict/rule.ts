import type { StandardSchemaV1 } from '@standard-schema/spec';
import { appendKey, INTERNAL, type FormRule, type Judge } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { problemsOf } from './problems';
import { partsShownAt, toFinding } from './shown';
import { standardJudge } from './standard';
import type { Sides } from './unknown-keys';

/** The rule about the whole data. A form uses what is behind it, and anyone else can call it as the function that it is. */
export function ruleFor(schema: Schema): FormRule {
  const judge: Judge = (data, root) => ({
    findings: problemsOf(schema, data, (keys) => partsShownAt(root, keys)).map((problem) => toFinding(root, problem)),
  });
  const rule: FormRule = ({ data }) =>
    Object.fromEntries(
      problemsOf(schema, data).map(({ keys, error }) => [keys.reduce<string>(appendKey, ''), error.message]),
    );
  return Object.assign(rule, { [INTERNAL]: judge });
}

export const standardRuleFor = (schema: StandardSchemaV1, sides: Sides): FormRule =>
  Object.assign({ '~standard': schema['~standard'] }, { [INTERNAL]: standardJudge(schema, sides) });
