import { Condition, foreseeShown, type Conditional } from '../form/condition';
import type { Declaration } from '../form/declaration';
import type { Store } from '../form/store';
import type { RuleProps } from '../rules/rule-call';
import type { Job } from '../signals/batch';
import { Reader, Signal } from '../signals/signal';
import type { Field } from '../tree/field';
import type { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { startAt, writtenAt } from '../tree/start';
import type { ShowIf } from '../types/field';
import { outputOf } from '../values/output';
import { declareEntry, propsFor, type BinderSettings } from './bound-control';
import { basisOf, childrenOf, type Child } from './children';
import { fit, type Fitted } from './fit';
import { dataAt, hasEdits, replaceAt, type Intent } from './place';
import { inherit, resolveEntry } from './shape';

const MAX_DEPTH = 256;
const NOBODY: ReadonlyMap<string, Binding> = /* @__PURE__ */ new Map();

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

const shown = /* @__PURE__ */ new WeakMap<TreeNode, Binding>();

/** The innermost binding that stands at a node. */
export function bindingAt(node: TreeNode): Binding | undefined {
  const binding = shown.get(node)?.inner;
  return binding?.isShown ? binding : undefined;
}

/**
 * One entry of a schema at one place in a form. It keeps that place's field or list joined, with no component.
 * It is the signal for its entry, its children and whether it is shown.
 */
export class Binding extends Signal implements Conditional, Job {
  /** Its entries or rows, in order. A hidden one is among them. */
  children: Binding[] = [];
  isShown = false;
  /** What `children` were made for: the rows, a variant's choice, a union's branch, or what `byValue` gave. */
  basis: unknown;
  /** It is shown, and not only foreseen to be. */
  private isJoined = false;
  private declaration: Declaration<Field | List> | undefined;
  /** Children by name and kind. A variant's other branches stay here, with what was typed in them. */
  private known: Map<string, Binding> | undefined;
  private byName = NOBODY;
  private readonly depth: number;
  private condition: Condition | undefined;
  private reader: Reader | undefined;
  /** What `entry` was worked out from. While that is the same, it is not worked out or drawn again. */
  private source: unknown[] = [];
  /** Stands for what had been written to its place when it last arranged its children. */
  private stamp: object | undefined;

  constructor(
    readonly context: BindingContext,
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

  get isWrapper(): boolean {
    return this.entry['~kind'] === 'wrapper';
  }

  /** The first of the wrappers around it, or itself. */
  get outer(): Binding {
    return this.parent?.isWrapper ? this.parent.outer : this;
  }

  /** What a wrapper holds in the end. An optional that is absent holds nothing, and is its own. */
  get inner(): Binding {
    return (this.isWrapper && this.children[0]?.inner) || this;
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
    if (entry !== this.entry) this.notify();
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

  /** Puts other data in its place, as if that had been loaded. With no intent, the place also stops being open. */
  replaceData(value: unknown, intent: Intent | undefined): void {
    const { store } = this.context;
    store.batch.run(() => {
      // Their controls could not read data of another shape.
      for (const binding of this.control ? [this] : this.children) {
        binding.remove(false);
        binding.parent!.known!.delete(idOf(binding.name, binding.entry));
      }
      this.known?.clear();
      replaceAt(store.values, this.node, value, intent);
    });
  }

  show(): void {
    const { entry, node, parent } = this;
    const kind = entry['~kind'];
    if (!this.isShown) this.notify();
    this.isShown = true;
    this.isJoined = !this.context.foreseen;
    if (kind !== 'section') shown.set(node, this.outer);
    if (entry.item || kind === 'field') this.bind();
    else if (kind === 'group' && this.isJoined) {
      node.setKnown(false);
      node.keepEmpty(!!(entry.others ?? parent!.entry.optional));
    }
    if (kind !== 'field') this.arrange();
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

  /** Keeps the children in step with their basis. */
  run(): void {
    if (!this.isJoined || this.basis === this.readBasis()) return;
    this.arrange(!!this.entry.item);
    // What its own answer changes does not ask it again.
    if (this.entry.byValue) this.context.store.batch.shape.delete(this);
  }

  override notify(): void {
    super.notify();
    // A wizard lists the steps that are shown, a wrapper is drawn with what it holds, and a group offers what is absent.
    const { parent } = this;
    if (parent?.entry.isStepped || parent?.isWrapper || (parent?.entry.others && this.isWrapper)) parent.notify();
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
    if (!this.isJoined) return node.expect(this.control);
    if (this.control!.declarers.includes(this.declaration)) return;
    // The places that another shape had here would speak over the field's value.
    if (this.parent!.isWrapper && !entry.item && node.children) node.setRows([]);
    this.declaration.join();
  }

  private readBasis(): unknown {
    return basisOf(this, (signal) => {
      if (!this.isJoined) return;
      this.reader ??= new Reader(() => this.context.store.batch.shape.add(this));
      this.reader.track(() => signal.track());
    });
  }

  /** The binding for a child, and its entry as that now is. */
  private prepare([name, place, given]: Child): [Binding, Fitted, source: unknown[]] {
    const { options } = place.tree;
    const data = dataAt(place);
    const source = [given, data, options.isExpression, this.isWrapper && this.entry];
    const last = this.byName.get(name);
    const isSame = last?.source.every((part, index) => Object.is(part, source[index]));
    const describe = () => resolveEntry(given, data, !this.parent);
    const entry = isSame
      ? last!.entry
      : fit(this.isWrapper ? inherit(this.entry, describe()) : describe(), data, options);
    const child = this.known!.get(idOf(name, entry));
    return [child?.node === place ? child : new Binding(this.context, this, name, place, entry), entry, source];
  }

  /** `keepsShown` leaves the children that are there as they are, so that a new row costs one row. */
  private arrange(keepsShown = false): void {
    const { context, node, entry, children: before } = this;
    const known = (this.known ??= new Map());
    const { stamp } = this;
    this.stamp = writtenAt(node)?.stamp;
    this.basis = this.readBasis();
    const next = childrenOf(this).map((child): [Binding, Fitted?, unknown[]?] => {
      const present = keepsShown && this.byName.get(child[0]);
      return present ? [present] : this.prepare(child);
    });
    const isReshaped = this.isWrapper && before[0]?.isJoined && before[0] !== next[0]?.[0];
    // What a person has entered goes over to the new shape.
    if (isReshaped && stamp === this.stamp && hasEdits(node)) {
      return this.replaceData(outputOf(node, { keepsUnknown: true }), new Map());
    }

    this.children = next.map(([child]) => child);
    this.byName = new Map(this.children.map((child) => [child.name, child]));
    const staying = new Set(this.children);
    const isEdit = context.isEdit && (!this.isWrapper || !!entry.byValue);
    for (const child of before) if (!staying.has(child)) child.remove(isEdit);
    if (entry.item || this.isWrapper) known.clear();
    for (const [child, childEntry, source] of next) {
      known.set(idOf(child.name, childEntry ?? child.entry), child);
      if (!childEntry) continue;
      child.source = source!;
      child.update(childEntry);
    }
    if (before.length !== next.length || before.some((child, index) => child !== this.children[index])) this.notify();
    // A variant's choice is one of its own children, and may have started from a default.
    if (context.foreseen && entry.choiceKey !== undefined && this.basis !== this.readBasis()) this.arrange();
  }
}
