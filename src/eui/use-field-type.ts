import { useMemo } from 'react';
import type { FieldHook, TypeCheck } from '../core/internal';
import { controlOf, useCheck } from './entered';
import { warnOfUnworkable } from './unworkable-props';

/**
 * For a widget that parses nothing. A field of its own type gets `check`, as it does on a server, and one that declares
 * another type is left to that. With no declared type, only what the widget cannot show is refused: `asShown` turns
 * what it can show into the type.
 */
export function useFieldType(
  props: { field: FieldHook; euiFieldProps?: object },
  type: string,
  check: TypeCheck,
  asShown?: (value: unknown) => unknown,
): void {
  const declared = controlOf(props.field)?.config.type;
  const own = useMemo(() => {
    if (declared !== undefined) return declared === type ? { test: check } : undefined;
    return { test: (value: unknown) => check(asShown ? asShown(value) : value), isLast: true };
  }, [declared, type, check, asShown]);
  useCheck(props.field, own);
  warnOfUnworkable(props, type);
}
