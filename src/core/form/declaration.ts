import { isAlike } from '../data/equality';
import type { RuleProps } from '../rules/rule-call';
import type { Job } from '../signals/batch';
import { configOf, type Control, type ControlProps, type Declarer } from '../tree/control';
import type { TreeNode } from '../tree/node';
import { warnOfUnknownKeys } from '../tree/warnings';
import type { ShowIf } from '../types/field';
import { Condition, type Conditional } from './condition';
import type { Store } from './store';

/**
 * Someone's statement that a form has a field or a list. It makes its control beforehand, which changes no form, and
 * then joins with it. So a declaration that leaves and joins again comes back as it was.
 */
export class Declaration<C extends Control = Control> implements Declarer, Conditional, Job {
  /** Its `showIf` does not hold. */
  isHidden = false;
  region: object | undefined;
  private isPresent = false;
  private isJoined = false;
  private condition: Condition | undefined;

  constructor(
    readonly store: Store,
    /** Its own, until it finds another's at the node. They then share that one. */
    public control: C,
    public props: ControlProps,
  ) {}

  get showIf(): ShowIf | undefined {
    return configOf(this.control.node, this.props, this.store.tree.config.schema).showIf;
  }

  get place(): TreeNode {
    return this.control.node;
  }

  get ruleProps(): RuleProps {
    return this.props;
  }

  get value(): unknown {
    return this.control.value;
  }

  /** Outside a batch, follow this, `update` and `leave` with `batch.defer()`. */
  join(): void {
    this.isJoined = true;
    this.checkKeys();
    if (this.showIf) this.askCondition();
    else this.show();
    this.store.absentees.relieve(this);
  }

  /** Takes new props. `isEcho` marks a render that the control's own errors have caused. */
  update(props: ControlProps, isEcho = false): void {
    const isDataNew = !isAlike(this.props.validationData, props.validationData);
    this.props = props;
    if (!this.isJoined) return;
    this.checkKeys();
    if (this.condition ?? this.showIf) this.askCondition();
    if (!this.isPresent) return;
    const { control } = this;
    const validity = this.store.validation.validities.find(control);
    control.setDeclarers(control.declarers);
    validity?.review(isEcho, isDataNew);
  }

  /** Its component has gone. The control goes too, unless it is kept or the whole form is going. */
  leave(): void {
    const { control, store } = this;
    const { validities } = store.validation;
    if (control.declarers.some((other) => other !== this)) return this.release();
    if (control.isKept) return store.absentees.keep(this);
    if (!store.absentees.park(this)) return this.release();
    const validity = validities.find(control);
    if (validity?.pending && !validities.isAwaited) validity.interrupt();
  }

  /** Takes the control out of the form, unless another has declared it too. */
  release(isEdit = !this.store.values.isLoading): void {
    this.isJoined = false;
    this.condition?.stop();
    this.withdraw(isEdit);
  }

  show(): void {
    const { values, validation } = this.store;
    const { node, slot } = this.control;
    const standing = node[slot] as Control | undefined as C | undefined;
    const control = standing ?? this.control;
    if (this.isHidden || control !== this.control) this.redraw();
    this.control = control;
    this.isHidden = false;
    if (!this.isPresent) control.setDeclarers(control.declarers.concat(this));
    this.isPresent = true;
    if (!standing) return values.attach(control);
    const validity = validation.validities.find(control);
    if (validity?.isArmed && !validity.isValidated) validity.queue({});
    else validity?.review();
  }

  hide(isEdit: boolean): void {
    this.withdraw(isEdit);
    if (!this.isHidden) this.redraw();
    this.isHidden = true;
  }

  onChange(): void {
    this.store.batch.views.add(this);
  }

  onMove(): void {
    this.onChange();
  }

  /** Called after a batch in which the control has changed. A view layer draws it here. */
  run(): void {}

  /** Called when it has been shown or hidden, or has taken another control. */
  protected redraw(): void {}

  private askCondition(): void {
    (this.condition ??= new Condition(this.store, this)).ask();
  }

  private withdraw(isEdit: boolean): void {
    const { control, store } = this;
    if (!this.isPresent) return;
    this.isPresent = false;
    control.setDeclarers(control.declarers.filter((other) => other !== this));
    if (!control.declarers.length) return store.values.detach(control, isEdit);
    // The check may have been that of its widget. Those that stay give theirs again when they are drawn.
    const validity = store.validation.validities.find(control);
    validity?.setCheck(undefined);
    validity?.review();
    control.notify();
  }

  private checkKeys(): void {
    const { tree } = this.store;
    if (process.env.NODE_ENV !== 'production') {
      warnOfUnknownKeys(tree, this.props.path, configOf(this.control.node, this.props, tree.config.schema));
    }
  }
}
