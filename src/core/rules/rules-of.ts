import { toArray } from '../data/plain-data';
import { configOf, type Control } from '../tree/control';
import type { Field } from '../tree/field';
import type { AnyFieldConfig } from '../types/field';
import type { Rule } from '../types/rule';
import { ruleIdentity, normalizeRule, type NormalRule } from './rule';

function rulesIn({ validations, validation }: AnyFieldConfig, type: string): NormalRule[] {
  const rules: NormalRule[] = [];
  toArray<Rule<never>>(validations ?? validation).forEach((given) => {
    const rule = normalizeRule(given);
    if ((rule.type ?? 'field') === type) rules.push(rule);
    else if (type === 'arrayItem' && rule.itemValidator) rules.push({ ...rule, type, validator: rule.itemValidator });
  });
  return rules;
}

/** The rules of one type that were declared for a control. If several have declared it, it has the rules of each. */
export function declaredRules(control: Control, type: string): NormalRule[] {
  const { declarers, node } = control;
  if (declarers.length < 2) return rulesIn(control.config, type);
  const all = declarers.flatMap(({ props }) =>
    rulesIn(configOf(node, props, node.tree.config.schema), type).map((rule) => ({ ...rule, props })),
  );
  const isTwin = (a: NormalRule, b: NormalRule) =>
    ruleIdentity(a) === ruleIdentity(b) && a.props!.validationData === b.props!.validationData;
  return all.filter((rule) => all.find((other) => isTwin(rule, other)) === rule);
}

/** All that judges a control's value now. Input that is not of the field's type is refused before any rule sees it. */
export function rulesOf(control: Control, check = control.props.typeCheck): NormalRule[] {
  const { value } = control;
  if (control.node.tree.options.isExpression?.(value) || check?.isExempt?.(value)) return [];
  const error = (control as Field).entered?.error ?? check?.test(value);
  if (!error) return declaredRules(control, 'field');
  const refusal = { validator: () => error, identity: error.message };
  return check?.isLast ? [...declaredRules(control, 'field'), refusal] : [refusal];
}
