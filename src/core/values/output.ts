import { clone } from '../data/clone';
import { getOwn, isBlankText, isRecord, setOwn } from '../data/plain-data';
import type { Field } from '../tree/field';
import type { TreeNode } from '../tree/node';
import { startAt, writtenAt } from '../tree/start';
import type { OnSerializerError, Tree } from '../tree/tree';
import type { FormData } from '../types/form';
import { assemble, hasKnownPart } from './read';

interface OutputOptions {
  keepsUnknown?: boolean;
  onSerializerError?: OnSerializerError;
}

/** What a field outputs for a value: `undefined` if it is left out. */
export function serialize(field: Field, value: unknown, onError?: OnSerializerError): unknown {
  const { node } = field;
  const { emptyValue, serializer } = field.config;
  if (value === undefined || isBlankText(value)) {
    if (emptyValue !== undefined) return clone(emptyValue);
    if (value === undefined || (node.tree.options.stripEmptyFields !== false && !node.isElement)) return;
  }
  const given = clone(value, node);
  if (!serializer) return given;
  try {
    return serializer(given);
  } catch (cause) {
    onError?.(field, cause);
    // The serializer may have changed its copy.
    return clone(value);
  }
}

/** Lays the fields' output over the data that they came from, so that keys with no field keep their value and order. */
function withUnknown(node: TreeNode, output: unknown): unknown {
  if (node.field?.isLive || node.list?.isLive) return output;
  const start = startAt(node);
  if (!node.isKnown && !node.children) return clone(writtenAt(node)?.value ?? start);
  if (node.isKnown || (!isRecord(start) && !Array.isArray(start))) {
    const isReplaced = node.tree.options.preserveInput ? node.isKnown : hasKnownPart(node);
    return isReplaced ? output : (output ?? clone(start));
  }
  const result = Array.isArray(start) ? [] : {};
  for (const key of new Set([...Object.keys(start), ...Object.keys(output ?? {})])) {
    const value = node.children?.has(key) ? getOwn(output, key) : clone(getOwn(start, key));
    if (value !== undefined) setOwn(result, key, value);
  }
  const isEmptied = output === undefined && !Object.keys(result).length && Object.keys(start).length;
  return isEmptied && !node.keepsEmpty ? undefined : result;
}

/** A field that is as it was loaded, or a list that was loaded with no rows and has none. A new row is never absent. */
export function isUnedited(node: TreeNode): boolean {
  const { field, list } = node;
  const isSame = field?.isLive
    ? field.isAsLoaded && !node.some((inner) => inner !== node && inner.field)
    : list?.isLive && !list.rows.length && !Array.isArray(list.rowsIn(startAt(node)));
  return !!isSame && !(node.isElement && startAt(node) === undefined);
}

/** A field that nobody has given a value: no person, no data and no prop. */
const isUnset = (field: Field) =>
  !field.isModified && !field.node.isElement && field.stored === undefined && field.props.defaultValue === undefined;

/** The serialized output of a subtree, built afresh: the caller may keep it and change it. */
export function outputOf(top: TreeNode, options: OutputOptions = {}): unknown {
  const { keepUnknown, preserveInput, stripUnsetFields } = top.tree.options;
  const { keepsUnknown = keepUnknown || preserveInput, onSerializerError } = options;
  const valueOf = (node: TreeNode): unknown => {
    const { field } = node;
    if (preserveInput && (top.tree.isUnedited ?? isUnedited)(node)) return clone(startAt(node));
    const isOutput = field?.isLive && !(stripUnsetFields && isUnset(field));
    const own = isOutput ? serialize(field, field.value, onSerializerError) : undefined;
    const output = node.children || node.list ? assemble(node, own, valueOf) : own;
    return keepsUnknown ? withUnknown(node, output) : output;
  };
  top.track();
  const build = !top.parent && !keepsUnknown && top.tree.buildOutput;
  return build ? build(onSerializerError) : valueOf(top);
}

/** Applies the form's serializer. */
export function serializeForm({ config }: Tree, output: unknown): FormData {
  const data = (output ?? {}) as FormData;
  return config.serializer ? config.serializer(data) : data;
}

export const getFormData = (tree: Tree, options?: OutputOptions): FormData =>
  serializeForm(tree, outputOf(tree.root, options));
