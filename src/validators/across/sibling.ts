import { internalOf, type RuleCall, type ValidationFuncArg } from '../../core/internal';
import { isBlank } from '../define';

/** Whether someone has filled a field in. A switch that is off has not been. */
export const isSet = (value: unknown): boolean => value !== false && !isBlank(value);

/** The facts about a sibling: its key, and the name by which the person knows it. */
export const aboutSibling = (arg: ValidationFuncArg, key: string): { key: string; label: string } => ({
  key,
  label: internalOf<RuleCall>(arg)?.node.parent?.children?.get(key)?.field?.config.label ?? key,
});
