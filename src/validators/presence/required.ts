import { internalOf, isPlainObject, type RuleCall, type ValidationFuncArg } from '../../core/internal';
import { isBlank, rule, type RuleOptions, type Validator } from '../define';
import { withoutInvisible } from '../strays';

/** In a field of keys and values, `{}` is how it starts. In any other, such as one for JSON, that is a value. */
function hasNoEntries(value: unknown, arg: ValidationFuncArg): boolean {
  const field = isPlainObject(value) && !Object.keys(value).length && internalOf<RuleCall>(arg)?.node.field;
  return !!field && (field.config.type === 'keyValue' || isPlainObject(field.props.emptyOf?.(field.config)));
}

/**
 * Refuses blank text, text of which nothing can be seen, `null`, an empty list, and a `KeyValueField` with no entry.
 * `0` and `false` are values.
 */
export const required = (options?: RuleOptions): Validator =>
  Object.assign(
    rule('ERR_FIELD_MISSING', options, (value, arg) => {
      if (isBlank(value) || hasNoEntries(value, arg)) return { message: 'Enter a value.' };
      const isUnseen = typeof value === 'string' && isBlank(withoutInvisible(value));
      return isUnseen && { stray: 'invisible', message: 'Enter a value. This holds only an invisible character.' };
    }),
    { isRequired: true },
  );
