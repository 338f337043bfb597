import { Condition, foreseeShown, type Conditional } from '../form/condition';
import type { Declaration } from '../form/declaration';
import type { Store } from '../form/store';
import type { RuleProps } from '../rules/rule-call';
import type { Job } from '../signals/batch';
import { Reader, Signal } from '../signals/signal';
import { describe } from '../tree/config';
import type { Field } from '../tree/field';
import type { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { startAt } from '../tree/start';
import type { ShowIf } from '../types/field';
import { apply } from '../values/apply';
import { declareEntry, propsFor, type BinderSettings } from './bound-control';
import { childrenOf } from './children';
import { fit, type Fitted } from './fit';

const MAX_DEPTH = 256;
const NO_ROWS: never[] = [];

/** What the bindings of one schema share. */
export interface BindingContext {
  readonly store: Store;
  readonly settings: BinderSettings;
  /** Whether an entry that goes now was taken out by a person, and not by the data. */
  readonly isEdit: boolean;
  /** Set during a first render, when nothing joins the form: the `showIf`s to ask once the other entries are in place. */
  readonly foreseen: (() => void)[] | undefined;
  countControl(): void;
}

const idOf = (name: string, entry: Fitted) => `${entry['~kind']} ${entry.config.type} ${!!entry.blank} ${name}`;

/**
 * One entry of a schema at one place in a form. It keeps that place's field or list joined, with no component.
 * It is the signal for its entry, its children and whether it is shown.
 */
export class Binding extends Signal implements Conditional, Job {
  /** Its entries or rows, in order. A hidden one is among them. */
  children: Binding[] = [];
  isShown = false;
  /** It is shown, and not only foreseen to be. */
  private isJoined = false;
  private declaration: Declaration<Field | List> | undefined;
  /** Children by name and kind. A variant's other branches stay here, with what was typed in them. */
  private known: Map<string, Binding> | undefined;
  private readonly depth: number;
  private condition: Condition | undefined;
  /** The rows, or the variant's choice, for which `children` were made; and what hears when that changes. */
  private basis: unknown;
  private reader: Reader | undefined;

  constructor(
    private readonly context: BindingContext,
    readonly parent: Binding | undefined,
    readonly name: string,
    readonly node: TreeNode,
    public entry: Fitted,
  ) {
    super();
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > MAX_DEPTH) {
      throw new Error(`The schema nests over ${MAX_DEPTH} levels deep at "${node.path}". Recur through rows or a map.`);
    }
  }

  get control(): Field | List | undefined {
    return this.declaration?.control;
  }

  get showIf(): ShowIf | undefined {
    return this.entry.config.showIf;
  }

  /** A section's siblings are the other keys of the object that it stands in. */
  get place(): TreeNode {
    return this.entry['~kind'] === 'section' ? this.node.newChild() : this.node;
  }

  get ruleProps(): RuleProps {
    return this.context.settings;
  }

  get value(): unknown {
    return this.control?.value ?? startAt(this.node);
  }

  /** Whether a field or list stands in this entry. */
  holds(node: TreeNode): boolean {
    return this.entry['~kind'] === 'section'
      ? this.children.some((child) => child.holds(node))
      : node.isWithin(this.node);
  }

  update(entry: Fitted): void {
    const { store, foreseen } = this.context;
    this.entry = entry;
    if (!this.showIf) this.condition?.stop();
    if (!this.showIf || this.isJoined) this.show();
    if (!this.showIf) return;
    if (foreseen) foreseen.push(() => (foreseeShown(store, this) ? this.show() : this.node.expect(null)));
    else (this.condition ??= new Condition(store, this)).ask();
  }

  /** Takes it out of the form. What was typed in it stays here. */
  remove(isEdit: boolean): void {
    this.condition?.stop();
    this.hide(isEdit);
  }

  /** Puts other data in its place, as if that had been loaded. */
  replaceData(value: unknown): void {
    const { batch, values } = this.context.store;
    batch.run(() => {
      this.remove(true);
      this.parent!.known!.delete(idOf(this.name, this.entry));
      apply(values, { type: 'replace', node: this.node, value });
    });
  }

  show(): void {
    const { entry, node } = this;
    const kind = entry['~kind'];
    this.isShown = true;
    this.isJoined = !this.context.foreseen;
    if (entry.item || kind === 'field') this.bind();
    else if (kind === 'group' && this.isJoined) node.setKnown(false);
    if (kind !== 'field') this.arrange();
    this.notify();
  }

  hide(isEdit: boolean): void {
    const { entry, node, isJoined } = this;
    if (!this.isShown) return;
    this.isShown = this.isJoined = false;
    this.reader?.forget();
    for (const child of this.children) child.remove(isEdit);
    this.declaration?.release(isEdit);
    if (entry['~kind'] === 'group' && isJoined) node.setKnown(isEdit);
    if (entry['~kind'] !== 'section') node.expect(null);
    if (entry.item) node.setArray(false);
    this.notify();
  }

  /** Keeps the children in step with the rows, or with a variant's choice. */
  run(): void {
    if (this.isJoined && this.basis !== this.readBasis()) this.arrange(!!this.entry.item);
  }

  override notify(): void {
    super.notify();
    // A wizard lists the steps that are shown.
    if (this.parent?.entry.isStepped) this.parent.notify();
  }

  private bind(): void {
    const { context, node, entry } = this;
    const props = propsFor(node, entry, context.settings);
    if (this.declaration) this.declaration.update(props);
    else {
      context.countControl();
      this.declaration = declareEntry(context.store, node, entry, props);
      this.declaration.region = context.settings.region;
    }
    if (!this.isJoined) node.expect(this.control);
    else if (!this.control!.declarers.includes(this.declaration)) this.declaration.join();
  }

  private readBasis(): unknown {
    const { entry, context } = this;
    if (entry.choiceKey === undefined && !entry.item) return;
    const list = this.control as List | undefined;
    const choice = list ? undefined : this.node.child(entry.choiceKey!);
    if (this.isJoined) {
      this.reader ??= new Reader(() => context.store.batch.shape.add(this));
      this.reader.track(() => (list ?? choice!).track());
    }
    if (list) return context.settings.maxControls && list.rows.length > (entry.max ?? Infinity) ? NO_ROWS : list.rows;
    const field = choice!.field ?? choice!.expected;
    return field ? field.value : startAt(choice!);
  }

  /** `keepsShown` leaves the children that are there as they are, so that a new row costs one row. */
  private arrange(keepsShown = false): void {
    const { context, node } = this;
    const known = (this.known ??= new Map());
    const before = new Map(this.children.map((child) => [child.name, child]));
    this.basis = this.readBasis();
    const next = childrenOf(this.entry, node, this.basis).map(([name, place, given]): [Binding, Fitted?] => {
      const present = keepsShown && before.get(name);
      if (present) return [present];
      const data = startAt(place);
      const described = describe(given, () => data, !this.parent);
      const entry = fit(described, data, node.tree.options);
      const child = known.get(idOf(name, entry));
      return [child?.node === place ? child : new Binding(context, this, name, place, entry), entry];
    });
    this.children = next.map(([child]) => child);
    const staying = new Set(this.children);
    for (const child of before.values()) if (!staying.has(child)) child.remove(context.isEdit);
    if (this.entry.item) known.clear();
    for (const [child, entry] of next) {
      known.set(idOf(child.name, entry ?? child.entry), child);
      if (entry) child.update(entry);
    }
    this.notify();
    // A variant's choice is one of its own children, and may have started from a default.
    if (context.foreseen && this.basis !== this.readBasis()) this.arrange();
  }
}
