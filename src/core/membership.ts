import type { Control, ControlProps } from './control';
import { warnOfUnknownKeys } from './development';
import { isEqual } from './plain-data';
import { Reaction } from './reaction';
import type { TreeNode } from './tree';

type View = Control['views'][number];

/** Lets a control count in the form, or not, by where its node is now. */
function setLive(control: Control, isLive: boolean): void {
  const { store, node } = control;
  if (control.isLive === isLive) return;
  control.isLive = isLive;
  store.liveCount += isLive ? 1 : -1;
  if (isLive) {
    if (store.missing.delete(node)) store.modifiedVersion++;
    node.isKnown = true;
    if (control.isArmed) store.queue(control, { reusesAnswers: true });
    else if (store.dialect.mountClearsSubmitted) store.isSubmitted = false;
  } else {
    control.interrupt();
  }
  if (control.errors.length) store.errorsVersion++;
  control.tally();
}

/** Takes a subtree out of the form for good: a row that was removed. */
export function discard(subtree: TreeNode, missing: Set<TreeNode>): void {
  subtree.walk((node) => {
    missing.delete(node);
    for (const control of [node.field, node.list]) if (control) setLive(control, false);
  });
}

/**
 * A control belongs to the component that made it, and joins the form when that component mounts. So one whose effects
 * are replayed comes back as it was. Returns the control to draw: the one already at the node, if there is one.
 */
export function join<C extends Control>(own: C, view: View): C {
  const { store, node, slot } = own;
  const control = (node[slot] as Control | undefined as C | undefined) ?? own;
  store.batch(() => {
    control.views = control.views.concat(view);
    if (control.props !== view.props) setProps(control, view.props);
    if (!node[slot]) attach(control);
    else if (control.isArmed && !control.isValidated) store.queue(control, {});
  }, true);
  return control;
}

/** Puts a control at its node, unless one is there. Call it in a batch. */
export function attach(control: Control): void {
  const { store, node, slot } = control;
  if (node[slot]) return;
  (node as Record<typeof slot, unknown>)[slot] = control;
  control.catchUp();
  store.changed(node, false);
  if (control.config.showIf) watchCondition(control);
  else setLive(control, node.isInForm);
}

/** The control counts only while its `showIf` holds. That is first asked when the fields around it have joined too. */
function watchCondition(control: Control): void {
  const { store, node } = control;
  control.condition ??= new Reaction(store.jobs, (reaction) => {
    const isShown = node.isInForm && reaction.asks(control.config.showIf, control, control.value);
    if (isShown === control.isLive) return;
    if (!isShown) noteAbsence(control);
    setLive(control, isShown);
    store.changed(node, false);
    control.redraw();
  });
  control.condition.onChange();
}

function noteAbsence({ store, node, isLive, base }: Control): void {
  if (isLive && store.isResetting) node.isKnown = false;
  else if (isLive && base !== undefined) store.missing.add(node);
  store.modifiedVersion++;
}

/** Takes a control off its node. Call it in a batch. */
export function detach(control: Control): void {
  const { store, node, slot } = control;
  if (node[slot] !== control) return;
  noteAbsence(control);
  control.condition?.stop();
  control.dataVersion = store.dataVersion;
  setLive(control, false);
  node[slot] = undefined;
  // These were written for rows in places that a new list would not give them.
  if (slot === 'list') node.children?.forEach((row) => row.walk((inner) => (inner.seed = undefined)));
  store.changed(node, false);
}

export function leave(control: Control, view?: View): void {
  const { store, node, slot } = control;
  control.views = control.views.filter((other) => other !== view);
  const remaining = control.views.at(-1);
  if (remaining) return setProps(control, remaining.props);
  if (node[slot] !== control || control.isKept) return;
  if (!store.parked) return store.batch(() => detach(control), true);
  // The form's owner is going too. The control stays, so that `getFormData()` still gives the last output.
  store.parked.add(control);
  if (control.pending && !store.waiters) store.batch(() => control.interrupt(), true);
}

/** Takes the props of the latest render. */
export function setProps(control: Control, props: ControlProps): void {
  const { store } = control;
  const isDataNew = !isEqual(control.props.validationData, props.validationData);
  control.props = props;
  if (process.env.NODE_ENV !== 'production' && !store.dialect.allowsUnknownKeys) {
    warnOfUnknownKeys(store, props.path, control.config);
  }
  if (control.node[control.slot] === control && (control.condition ?? control.config.showIf)) {
    store.batch(() => watchCondition(control), true);
  }
  if (isDataNew && control.isArmed) store.batch(() => store.queue(control, {}));
}
