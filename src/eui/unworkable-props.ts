import { warn, type FieldHook } from '../core/internal';
import { controlOf } from './entered';

/** Props that EUI's types allow, and that cannot work in any widget. They still compile, and warn in development. */
export interface UnworkableProps {
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  value?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  defaultValue?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  checked?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  defaultChecked?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  selected?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  selectedOptions?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  valueOfSelected?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  idSelected?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  idToSelectedMap?: unknown;
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  files?: unknown;
  /** @deprecated A `<Form>` turns the browser's validation off. Use the `required` rule. */
  required?: unknown;
  /** @deprecated A `<Form>` turns the browser's validation off. Use the `pattern` rule. */
  pattern?: unknown;
  /** @deprecated A `<Form>` turns the browser's validation off. Use the `minLength` rule. */
  minLength?: unknown;
}

/** EUI's props, with some described anew. */
export type Replacing<EuiProps, Others> = EuiProps extends unknown
  ? Omit<EuiProps, keyof Others> & Pick<Others, keyof EuiProps & keyof Others>
  : never;

function reasonsFor(type: string): Record<string, string> {
  const held = "The field holds the value. Use the widget's defaultValue.";
  const timeAlone = 'Its value is a day or an instant, never a time alone.';
  const native = (rule: string) => `A <Form> turns the browser's validation off. Use the ${rule} rule.`;
  const byType: Record<string, Record<string, string>> = {
    text: Object.fromEntries(['min', 'max', 'step'].map((key) => [key, 'It holds text. Use NumberField.'])),
    select: { multiple: 'It holds one value. Use MultiSelectField.' },
    cardRadioGroup: { checkableType: 'It holds one value, so its cards are radio buttons.' },
    multiSelect: { allowExclusions: 'Its value lists what is chosen, and has no place for what is excluded.' },
    datePicker: { showTimeSelectOnly: timeAlone },
    dateRange: { showTimeSelectOnly: timeAlone, onClear: 'A range has no clear button. Emptying both ends clears it.' },
    color: { color: held },
  };
  const valueProps =
    'value defaultValue checked defaultChecked selected selectedOptions valueOfSelected idSelected idToSelectedMap files';
  return {
    ...Object.fromEntries(valueProps.split(' ').map((key) => [key, held])),
    required: native('required'),
    pattern: native('pattern'),
    minLength: native('minLength'),
    ...byType[type],
  };
}

/** In development, names the `euiFieldProps` that cannot work in the widget for a type of field. */
export function warnOfUnworkable(
  { field, euiFieldProps }: { field: FieldHook; euiFieldProps?: object },
  type: string,
): void {
  if (process.env.NODE_ENV === 'production') return;
  const tree = controlOf(field)?.node.tree;
  if (!tree || !euiFieldProps) return;
  const reasons = reasonsFor(type);
  for (const [key, value] of Object.entries(euiFieldProps)) {
    const isHarmless =
      value === undefined || (value === false && key !== 'checked') || (key === 'checkableType' && value === 'radio');
    if (!isHarmless && Object.hasOwn(reasons, key))
      warn(tree, `euiFieldProps.${key} cannot work on "${field.path}". ${reasons[key]}`);
  }
}
