import type { ValidationFunc } from 'hookfields';
import * as validators from 'hookfields/validators';
import { dataTypeOf } from './data-type';
import { Code, element, FORM, formSource } from './source';

/** All that the gallery, a widget's page and the conformance suite need to know of one widget. */
export interface WidgetExample {
  /** Its export in `hookfields/eui`. */
  name: string;
  /** Completes "I need to ask for…". */
  asksFor: string;
  valueType: string;
  /** The same in TypeScript, where `stored` and the options do not tell it. */
  dataType?: string;
  /** When to use it, and when another. */
  advice: string;
  /** What else people call it, for the search. */
  keywords?: string[];
  /** What its keys do, beyond Tab and plain typing. */
  keyboard?: Record<string, string>;
  /** What a screen reader says of it. */
  screenReader?: string;
  props: { path: string; label: string; [prop: string]: unknown };
  /** The role of the control that is named by the label, where it is no plain input. */
  role?: string;
  /** It draws nothing. */
  isHidden?: boolean;
  /** What a submit gives for it when it is empty. */
  emptyOutput?: unknown;
  /** A stored value, and a check that it is on screen. */
  stored: unknown;
  showsStored(): Promise<unknown>;
  /** Fills the empty widget in, with `fillIn` by default, and the value that this gives. */
  edit(): Promise<unknown>;
  edited: unknown;
  /** The keys that give `edited` once the empty widget has the focus. At a `|`, the focus moves first. A file dialog cannot be driven so. */
  keys?: string;
}

export const REFUSAL = 'This is not available. Choose something else.';

/** The props and data that put a widget in each of its states. */
export const STATES = {
  Empty: {},
  Editing: {},
  Filled: { isStored: true },
  Invalid: {
    isStored: true,
    validations: new Code<ValidationFunc[]>([() => ({ message: REFUSAL })], `[() => ({ message: '${REFUSAL}' })]`),
  },
  Pending: {
    isStored: true,
    validations: new Code<ValidationFunc[]>([() => new Promise(() => {})], '[() => new Promise<undefined>(() => {})]'),
  },
  Disabled: { isStored: true, isDisabled: true },
} satisfies Record<string, Variation>;

export interface Variation {
  isStored?: boolean;
  hasSummary?: boolean;
  [prop: string]: unknown;
}

export const dataOf = (example: WidgetExample, isStored: boolean | undefined, path = example.props.path) =>
  isStored ? { [path]: example.stored } : undefined;

/** The code that a page shows for a story. */
export function widgetSource(example: WidgetExample, { isStored, hasSummary, ...props }: Variation): string {
  const all = { ...example.props, ...props };
  return formSource({
    types: { [all.path]: dataTypeOf(example, all) },
    body: [...(hasSummary ? ['<ErrorSummary />'] : []), element(example.name, { ...FORM, ...all })],
    defaultValue: dataOf(example, isStored, all.path),
    validators: Object.keys(validators),
  });
}
