import {
  internalOf,
  isPromise,
  normalizeRule,
  ruleIdentity,
  toArray,
  type Control,
  type FormData,
  type NormalRule,
  type Rule,
  type RuleCall,
  type Store,
  type ValidationFuncArg,
  type ValidationResult,
} from '../../core/internal';
import { snapshotsOf } from './snapshots';
import { unwrapError, wrapError } from './errors';
import { fieldsOf } from './fields';
import { keyOf, nodeAt } from './paths';

export const SKIPPED: NormalRule = { validator: () => undefined };

/** The rules for another type of validation than `'field'`. A rule with no type takes part in every one. */
export function rulesOfType({ config }: Control, type: string): NormalRule[] {
  return toArray<Rule<never>>(config.validations ?? config.validation)
    .map(normalizeRule)
    .filter((rule) => (rule.type ?? type) === type)
    .map((rule) => (type === 'arrayItem' && rule.itemValidator ? { ...rule, validator: rule.itemValidator } : rule));
}

/** A validator's argument. What it reads of the form is noted, so that an asynchronous answer can be used again. */
function argumentFor(arg: ValidationFuncArg, control: Control): ValidationFuncArg {
  const call = internalOf<RuleCall>(arg)!;
  const store = call.caller.face as Store;
  const { root } = store.tree;
  const noting = <T extends FormData>(byKey: T) =>
    new Proxy(byKey, {
      get(target, key) {
        if (typeof key === 'string' && nodeAt(root, key)) call.read(() => nodeAt(root, key)!);
        return Reflect.get(target, key);
      },
      ownKeys: (target) => (call.read(() => root), Reflect.ownKeys(target)),
    });
  const { value, provider } = arg.customData;
  return {
    ...arg,
    path: keyOf(control),
    errors: arg.errors.map(unwrapError),
    formData: call.formData ?? noting(snapshotsOf(store).flat.get()),
    form: Object.assign(arg.form, { getFields: () => noting(fieldsOf(store)) }),
    customData: { value: value ?? null, provider },
  };
}

/** Gives a rule Kibana's argument, and its error Kibana's shape. */
export function adaptRule(rule: NormalRule, control: Control): NormalRule {
  const wrap = (result: ValidationResult) => wrapError(result, rule);
  return {
    ...rule,
    isBlocking: true,
    identity: ruleIdentity(rule),
    validator(arg) {
      const result = rule.validator(argumentFor(arg, control));
      if (!isPromise(result)) return wrap(result);
      return Object.assign(Promise.resolve(result).then(wrap), { cancel: () => result.cancel?.() });
    },
  };
}
