import type { StandardSchemaV1 } from '@standard-schema/spec';
import { internalOf } from '../data/link';
import type { ControlProps } from '../tree/control';
import type { Rule, ValidationConfig, ValidationFunc } from '../types/rule';
import type { RuleCall } from './rule-call';
import { isStandardSchema, judgeValue } from './standard-schema';

/** What a validator can say about itself, so that it needs no rule object around it. */
export interface Traits extends Omit<ValidationConfig, 'validator'> {
  /** The field is announced as required. */
  isRequired?: boolean;
  /** The validator judges a list. This one judges a single item before it is added. */
  itemValidator?: ValidationFunc;
}

export interface NormalRule extends Traits {
  validator: ValidationFunc;
  /** What tells this rule from another, if its validator was made here: the schema, for instance. */
  identity?: unknown;
  /** The props of whoever declared it, where several have declared one field. */
  props?: ControlProps;
}

export const ruleIdentity = (rule: NormalRule | undefined): unknown => rule?.identity ?? rule?.validator;

/** The value that a rule is about. A list's own rules are given its items, and this gives its rows' values instead. */
export const contentOf = (arg: { value: unknown }): unknown => {
  const call = internalOf<RuleCall>(arg);
  return call?.isAboutRows(arg.value) ? call.read(() => call.node) : arg.value;
};

const refuse: ValidationFunc = () => {
  throw new TypeError('A rule must be a function, { validator } or a Standard Schema.');
};

const fromSchema = (schema: StandardSchemaV1): NormalRule => ({
  identity: schema,
  validator: (arg) => judgeValue(schema, contentOf(arg), internalOf<RuleCall>(arg)?.node.field?.config.emptyValue),
});

/** Brings the three spellings of a rule to one. */
export function normalizeRule(rule: Rule<never>): NormalRule {
  // Some schemas are functions too, so this test comes first.
  if (isStandardSchema(rule)) return fromSchema(rule);
  if (typeof rule === 'function') {
    // Spreading a function is several times slower than naming its traits.
    const { type, isBlocking, exitOnFail, debounce, isRequired, itemValidator } = rule as Traits;
    return { validator: rule as ValidationFunc, type, isBlocking, exitOnFail, debounce, isRequired, itemValidator };
  }
  const { validator, ...settings } = Object(rule) as ValidationConfig;
  return validator ? { ...normalizeRule(validator), ...settings } : { validator: refuse };
}
