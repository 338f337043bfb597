import { isScalar, unlessBlank, wrongType, type TypeCheck } from './type-check';

// A value that is not among the options passes: an option may have been retired since it was stored.

export const checkChoice = /* @__PURE__ */ unlessBlank((value) =>
  isScalar(value) ? undefined : wrongType('a single value'),
);

export const checkChoices = /* @__PURE__ */ unlessBlank((value) =>
  Array.isArray(value) && value.every(isScalar) ? undefined : wrongType('a list of single values'),
);

export interface ComboBoxSettings {
  singleSelection?: unknown;
  euiFieldProps?: { singleSelection?: unknown };
}

export const holdsOne = (props: ComboBoxSettings): boolean =>
  !!(props.singleSelection ?? props.euiFieldProps?.singleSelection);

export const comboBoxCheck = (props: ComboBoxSettings): TypeCheck => (holdsOne(props) ? checkChoice : checkChoices);
