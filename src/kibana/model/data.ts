import {
  isBlankText,
  outputOf,
  serialize,
  type Control,
  type Field,
  type FormData,
  type OnSerializerError,
  type TreeNode,
  type Values,
} from '../../core/internal';
import { isKibanas, KibanaField } from './controls';
import { defaultAt } from './defaults';
import { Nest } from './nest';
import { listKey } from './paths';

/** Stands for a field that has no key in the data. `undefined` is a value like any other. */
export const ABSENT = Symbol();

function isInside({ parent }: TreeNode, test: (outer: TreeNode) => unknown): boolean {
  return !!parent && (!!test(parent) || isInside(parent, test));
}

const hasOtherList = ({ list }: TreeNode) => list?.isLive && !isKibanas(list);

/**
 * Nests the controls' values in the order in which they joined, so the later of two that overlap wins. An edit inside
 * another field's value is never lost to that. A list of another entry speaks for all that is in it.
 */
export function nestValues({ tree, live }: Values, valueOf: (control: Control) => unknown): FormData {
  const nest = new Nest(tree.root, {});
  const innerEdits: [TreeNode, unknown][] = [];
  for (const control of live.items) {
    const { node } = control;
    if (isInside(node, hasOtherList)) continue;
    const value = valueOf(control);
    const isRows = control.slot === 'list' && isKibanas(control);
    if (value !== ABSENT) nest.set(node, value, isRows ? listKey(node.key) : node.key);
    if (!isRows && control.isDirty && isInside(node, ({ field }) => field?.isLive)) innerEdits.push([node, value]);
  }
  for (const [node, value] of innerEdits) {
    if (value === ABSENT) nest.remove(node);
    else nest.set(node, value);
  }
  return nest.data as FormData;
}

function fieldOutput(field: Field, onSerializerError?: OnSerializerError): unknown {
  const { node, value, config } = field;
  const { stripEmptyFields = true, stripUnsetFields } = node.tree.options;
  if (stripUnsetFields && !field.isDirty && defaultAt(node, field.props.path) === undefined) return ABSENT;
  const hasEmptyValue = config.emptyValue !== undefined && (value === undefined || isBlankText(value));
  if (stripEmptyFields && !hasEmptyValue && isBlankText(value)) return ABSENT;
  if (hasEmptyValue || !(field instanceof KibanaField)) return orAbsent(serialize(field, value, onSerializerError));
  try {
    return config.serializer ? config.serializer(value) : value;
  } catch (cause) {
    onSerializerError?.(field, cause);
    return value;
  }
}

export const orAbsent = (value: unknown) => (value === undefined ? ABSENT : value);

/** The output before the form's serializer. Only fields make keys, so a list with no rows and a blank row have none. */
export const buildOutput = (values: Values, onSerializerError?: OnSerializerError): FormData =>
  nestValues(values, (control) => {
    if (control.slot === 'field') return fieldOutput(control as Field, onSerializerError);
    return isKibanas(control) ? ABSENT : orAbsent(outputOf(control.node, { onSerializerError }));
  });
