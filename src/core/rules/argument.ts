import { lazyMembers } from '../data/lazy-members';
import { INTERNAL } from '../data/link';
import type { TreeNode } from '../tree/node';
import { resolve } from '../tree/resolve';
import type { ValidationFuncArg } from '../types/rule';
import { flatView } from '../values/flat-view';
import { getFormData } from '../values/output';
import type { RuleCall } from './rule-call';

const provideNothing = () => Promise.resolve(undefined);

/** A view by path whose reads are inputs of the call. */
function viewOf<T>(call: RuleCall, pick: (node: TreeNode, value: unknown) => T | undefined): Record<string, T> {
  const { root } = call.node.tree;
  const read = (node: TreeNode, path: string) => {
    const value = call.read(() => resolve(root, path));
    return pick(node, value);
  };
  return flatView(root, read, () => call.read(() => root));
}

const LAZY = /* @__PURE__ */ lazyMembers<RuleCall>({
  path: (call) => call.node.path,
  errors: (call) => [...call.errors],
  customData: (call) => ({ value: call.props.validationData, provider: () => (call.provider ?? provideNothing)() }),
  sibling: (call) => (key: string) => call.read(() => resolve(call.node.parent!, key)),
  formData: (call) => call.formData ?? viewOf(call, (_, value) => value),
  signal: (call) => call.signal,
  form(call) {
    const { face } = call.caller;
    const { tree } = call.node;
    return face.formWith({
      getFormData() {
        call.read(() => tree.root);
        return getFormData(tree);
      },
      getFields: () => viewOf(call, ({ field }) => (field?.isLive ? face.hookOf(field) : undefined)),
    });
  },
});

/** What a validator is given. Most read only `value`, so the rest is made when it is asked for. */
export function argumentOf(call: RuleCall): ValidationFuncArg {
  const argument = {
    value: call.value,
    path: undefined,
    errors: undefined,
    customData: undefined,
    sibling: undefined,
    formData: undefined,
    form: undefined,
    signal: undefined,
    [INTERNAL]: call,
  };
  return new Proxy(argument, LAZY) as unknown as ValidationFuncArg;
}
