import type { FieldHook } from '../core/internal';
import { controlOf } from './draft';

/** The props with which EUI's controls are given their value. */
export interface ValueProps<Value> {
  /** @deprecated The field holds the value, and this would show another. Use the widget's `defaultValue`. */
  value?: Value;
}

/** The attributes that only a browser's own validation reads. */
export interface NativeRules {
  /** @deprecated A `<Form>` turns the browser's validation off. Use the `required` rule. */
  required?: boolean;
  /** @deprecated A `<Form>` turns the browser's validation off. Use the `pattern` rule. */
  pattern?: string;
  /** @deprecated A `<Form>` turns the browser's validation off. Use the `minLength` rule. */
  minLength?: number;
}

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Warns once a form. Callers check `NODE_ENV` themselves, so that a production build drops their text too. */
export function warnAbout(field: FieldHook, message: string): void {
  const form = controlOf(field)?.node.tree ?? field;
  const seen = warned.get(form) ?? new Set();
  if (!seen.has(message)) console.warn(`hookfields: ${message}`);
  warned.set(form, seen.add(message));
}

function reasonsFor(type: string): Record<string, string> {
  const held = "The field holds the value. Use the widget's defaultValue.";
  const native = (rule: string) => `A <Form> turns the browser's validation off. Use the ${rule} rule.`;
  const byType: Record<string, Record<string, string>> = {
    text: { min: native('min'), max: native('max'), step: native('multipleOf') },
    select: { multiple: 'It holds one value. Use MultiSelectField.' },
    cardRadioGroup: { checkableType: 'It holds one value, so its cards are radio buttons.' },
    multiSelect: { allowExclusions: 'Its value lists what is chosen, and has no place for what is excluded.' },
    datePicker: { showTimeSelectOnly: 'Its value is a day or an instant, never a time alone.' },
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
  if (process.env.NODE_ENV === 'production' || !euiFieldProps) return;
  const reasons = reasonsFor(type);
  for (const [key, value] of Object.entries(euiFieldProps)) {
    const isUsed = value !== undefined && (value !== false || key === 'checked') && value !== 'radio';
    if (isUsed && Object.hasOwn(reasons, key))
      warnAbout(field, `euiFieldProps.${key} cannot work on "${field.path}". ${reasons[key]}`);
  }
}
