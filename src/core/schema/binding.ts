import type { ControlProps } from '../control';
import type { Field } from '../field';
import type { List, Row } from '../list';
import { attach, detach, join, setProps } from '../membership';
import { Reaction } from '../reaction';
import { declare } from '../resolve';
import { sourceOf } from '../sources';
import { isWithin, type TreeNode } from '../tree';
import type { Described, SchemaEntry } from '../types/schema';
import type { Binder } from './binder';
import { createControl, propsFor } from './bound-control';
import { fit, type Fitted } from './fit';
import { describe } from './lookup';
import { isUsableKey } from './map-list';

const MAX_DEPTH = 256;

/** A child that a node calls for: its name among its siblings, its place in the data, and its entry. */
type Wanted = [name: string, node: TreeNode, entry: SchemaEntry];

/** One entry of a schema at one place in a form. It keeps that place's field or list joined, with no component. */
export class Binding {
  control: Field | List | undefined;
  /** Its entries or rows, in order. A hidden one is among them. */
  children: Binding[] = [];
  isShown = false;
  /** Rises when anything above changes. */
  version = 0;
  /** Called after a batch in which `version` rose. */
  onUpdate: (() => void) | undefined;
  /** Children by name and kind. A variant's other branches stay here, with what was typed in them. */
  private known = new Map<string, Binding>();
  private readonly bornIn: number;
  private readonly depth: number;
  private condition: Reaction | undefined;
  private shape: Reaction | undefined;
  /** The rows, or the variant's choice, for which `children` were made. */
  private basis: unknown;

  constructor(
    private readonly binder: Binder,
    readonly parent: Binding | undefined,
    readonly name: string,
    readonly node: TreeNode,
    public entry: Fitted,
  ) {
    this.bornIn = binder.round;
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > MAX_DEPTH)
      throw new Error(`The schema nests over ${MAX_DEPTH} levels deep at "${node.path}". Recur through rows or a map.`);
  }

  /** Whether a field or list stands in this entry. */
  holds(node: TreeNode): boolean {
    return this.entry['~kind'] === 'section'
      ? this.children.some((child) => child.holds(node))
      : isWithin(node, this.node);
  }

  update(entry: Fitted): void {
    this.entry = entry;
    if (!entry.config.showIf) {
      this.condition?.stop();
      return this.show();
    }
    if (this.isShown) this.show();
    // It is asked once the entries that have no condition are in place.
    (this.condition ??= new Reaction(this.binder.jobs, (reaction) => this.decide(reaction))).onChange();
  }

  /** Takes it out of the form. What was typed in it stays here. */
  remove(): void {
    this.condition?.stop();
    this.hide();
  }

  /** Puts other data in its place, as if that had been loaded. */
  replaceData(value: unknown): void {
    const { node, parent, binder } = this;
    binder.store.batch(() => {
      this.remove();
      parent!.known.forEach((child, id) => child === this && parent!.known.delete(id));
      node.seed = { value, isInternal: false, isWhole: true };
      parent!.arrange();
      binder.store.missing.add(node);
    });
  }

  private decide(reaction: Reaction): void {
    const { binder, entry, node } = this;
    // A section's siblings are the other keys of the object that it stands in.
    const place = {
      store: binder.store,
      node: entry['~kind'] === 'section' ? node.newChild() : node,
      props: binder.settings,
    };
    const isShown = reaction.asks(entry.config.showIf, place, this.control?.value ?? sourceOf(node, binder.store.base));
    if (!isShown) this.hide();
    else if (!this.isShown) this.show();
  }

  private show(): void {
    const { binder, node, entry } = this;
    this.isShown = true;
    if (entry.item || entry['~kind'] === 'field') this.bind(propsFor(binder, node, entry));
    else if (entry['~kind'] === 'group') node.isKnown = false;
    if (entry['~kind'] !== 'field') this.arrange();
    if (entry.item || entry.choiceKey !== undefined)
      (this.shape ??= new Reaction(binder.jobs, (reaction) => this.follow(reaction))).run();
    this.announce();
  }

  private bind(props: ControlProps): void {
    if (!this.control) {
      this.control = join(createControl(this.binder, this.node, this.entry, props), { props, onUpdate() {} });
      return;
    }
    setProps(this.control, props);
    if (this.entry.item) this.node.isArray = true;
    attach(this.control);
  }

  private hide(): void {
    const { binder, node, control } = this;
    if (!this.isShown) return;
    this.isShown = false;
    this.shape?.stop();
    for (const child of this.children) child.remove();
    if (control) detach(control);
    if (this.entry['~kind'] !== 'section') {
      // Only an edit drops what it hides. What the data itself hides is kept, as an unknown key is.
      node.isKnown = !binder.isLoading && this.bornIn !== binder.round;
      if (!node.isKnown) binder.store.missing.delete(node);
      if (this.entry.item) node.isArray = false;
    }
    this.announce();
  }

  private get currentBasis(): unknown {
    const { choiceKey } = this.entry;
    if (choiceKey === undefined) return (this.control as List | undefined)?.rows;
    const choice = this.node.child(choiceKey);
    return choice.field ? choice.field.value : sourceOf(choice, this.binder.store.base);
  }

  /** Keeps the children in step with the rows, or with a variant's choice. */
  private follow(reaction: Reaction): void {
    const { choiceKey } = this.entry;
    if (this.basis !== this.currentBasis) this.arrange(choiceKey === undefined);
    reaction.dependOn(choiceKey === undefined ? this.node : this.node.child(choiceKey));
  }

  private wanted(): Wanted[] {
    const { entry, node, binder } = this;
    if (entry.schema) return [['', node, entry.schema]];
    if (entry.entries) {
      const given = Object.entries(entry.entries(this.basis)).filter(([key, child]) => child && key !== '__proto__');
      return given.map(([key, child]) => {
        const isSection = (child as Described)['~kind'] === 'section';
        return [key, isSection ? node : entry.hasPaths ? declare(binder.store, key, node) : node.child(key), child!];
      });
    }
    const { item, keyConfig } = entry;
    const key = keyConfig && { ...keyConfig, validations: [isUsableKey, ...(keyConfig.validations ?? [])] };
    const row = key
      ? ({
          '~kind': 'group',
          config: {},
          entries: () => ({ key: key as SchemaEntry, value: item }),
        } satisfies Described)
      : item!;
    return (this.basis as Row[]).map(({ node }) => [String(node.id), node, row]);
  }

  /** `keepsShown` leaves the children that are there as they are, so that a new row costs one row. */
  private arrange(keepsShown = false): void {
    const { binder, known } = this;
    const { store } = binder;
    this.basis = this.currentBasis;
    const before = new Map(this.children.map((child) => [child.name, child]));
    const next = this.wanted().map(([name, node, given]): [id: string, Binding, Fitted?] => {
      const present = keepsShown && before.get(name);
      if (present) return [idOf(name, present.entry), present];
      const data = sourceOf(node, store.base);
      const entry = fit(
        describe(given, () => data, !this.parent),
        data,
        store,
      );
      const id = idOf(name, entry);
      const child = known.get(id);
      return [id, child?.node === node ? child : new Binding(binder, this, name, node, entry), entry];
    });
    this.children = next.map(([, child]) => child);
    const staying = new Set(this.children);
    for (const child of before.values()) if (!staying.has(child)) child.remove();
    if (this.entry.item) known.clear();
    for (const [id, child, entry] of next) {
      known.set(id, child);
      if (entry) child.update(entry);
    }
    this.announce();
  }

  private announce(): void {
    this.version++;
    if (this.onUpdate) this.binder.store.alerted.add(this.onUpdate);
    // A wizard lists the steps that are shown.
    if (this.parent?.entry.isStepped) this.parent.announce();
  }
}

const idOf = (name: string, entry: Fitted) => `${entry['~kind']} ${entry.config.type} ${!!entry.blank} ${name}`;
