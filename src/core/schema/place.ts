import type { TreeNode } from '../tree/node';
import { startAt, writtenAt, type Written } from '../tree/start';
import { apply } from '../values/apply';
import { outputOf } from '../values/output';
import type { Values } from '../values/values';

/**
 * What a person has chosen at a place, where its data cannot tell: that it is open though blank, and the branch of each
 * union there. It belongs to the write that came with the choice, and so ends with a reset, a save or another write.
 */
export type Intent = ReadonlyMap<object, number>;

const intents = /* @__PURE__ */ new WeakMap<Written, Intent>();

export const intentAt = ({ written }: TreeNode): Intent | undefined => written && intents.get(written);

/** Call it in a batch. */
export function replaceAt(values: Values, node: TreeNode, value: unknown, intent: Intent | undefined): void {
  // The controls that stood under it have no say in the new data.
  node.walk((inner) => inner.setKnown(!!(inner.field ?? inner.list)));
  apply(values, { type: 'replace', node, value });
  if (intent) intents.set(node.written!, intent);
}

/** The data that decides what is drawn at a place: what was loaded there, or what a program has written since. */
export function dataAt(node: TreeNode): unknown {
  const start = startAt(node);
  if (start != null) return start;
  const isWritten = node.some(({ written }) => written && (written.value !== undefined || !written.isWhole));
  const data = isWritten ? outputOf(node, { keepsUnknown: true }) : start;
  // A form whose `defaultValue` is null has no data yet.
  return node.parent ? data : (data ?? undefined);
}

/** Whether the controls at or under a node hold anything but the data that they started from. */
export const hasEdits = (top: TreeNode): boolean =>
  top.some(
    (node) =>
      (node.field?.isLive && !node.field.isAsLoaded) ||
      (node.list?.isDirty && node.list.isModified) ||
      (node !== top && node.written && node.written.stamp !== writtenAt(top)?.stamp),
  );
