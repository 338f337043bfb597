import { contentOf, type ValidationFuncArg } from '../../core/internal';

/** What a list holds. For rows that is their values, where a rule's own `value` is only their ids and paths. */
export function itemsOf(arg: ValidationFuncArg): unknown {
  const content = contentOf(arg);
  return content === arg.value ? content : Object.values(content ?? {});
}
