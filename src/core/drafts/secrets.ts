import { getOwn } from '../data/plain-data';
import { configAt } from '../tree/config';
import type { Control } from '../tree/control';
import type { Field } from '../tree/field';
import type { TreeNode } from '../tree/node';
import type { Operation } from '../values/operation';
import type { Observer, Values } from '../values/values';
import type { Sieve } from './codec';
import { relate, shapeOf } from './exclusion';

/** Whether the page shows a field as a password or a file: when it has joined, on input, or as it is about to be stored. */
export type SecretTest = (field: Field, moment: 'join' | 'input' | 'store') => boolean;

const SECRET_TYPES: unknown[] = ['password', 'secret', 'file'];
const SECRET_NAME = /pass|pwd|secret|token|credential|(api|private|access|ssh).?key|^(key|pin|otp|cvv|cvc)$/i;

/** The places whose values are never stored. A widget for secrets adds its own. */
export const secretPlaces = /* @__PURE__ */ new WeakSet<TreeNode>();

/** Marks the config of a field whose value is never stored, whatever its type. */
export const IS_SECRET = /* @__PURE__ */ Symbol();

const hasSecretType = (described: unknown) =>
  Object.hasOwn(Object(described), IS_SECRET) ||
  [described, getOwn(described, 'componentProps'), getOwn(described, 'euiFieldProps')].some((props) =>
    SECRET_TYPES.includes(getOwn(props, 'type')),
  );

const isInRow = ({ parent }: TreeNode): boolean => !!parent && (parent.isArray || isInRow(parent));

const idOf = (node: TreeNode) => JSON.stringify(shapeOf(node));

/** Knows what of a form must not be stored. A place that has once been secret stays so, whatever becomes of its field. */
export class Secrets implements Observer {
  /** The `exclude`d paths. */
  patterns: readonly string[][] = [];
  /** For each place in a row that has had a field in some row: whether any of those was secret. */
  private readonly inRows = new Map<string, boolean>();
  /** The fields that have been seen on the page, and so answer for themselves. */
  private readonly drawn = new WeakSet<Field>();

  constructor(
    private readonly values: Values,
    private readonly isShownAsSecret: SecretTest,
  ) {}

  start(): () => void {
    this.values.live.items.forEach((control) => this.onJoin(control));
    return this.values.observe(this);
  }

  onJoin(control: Control): void {
    if (control.slot === 'field') this.inspect(control as Field, 'join');
  }

  onLeave(control: Control): void {
    if (secretPlaces.has(control.node)) this.inRows.set(idOf(control.node), true);
  }

  onOperation(operation: Operation): void {
    if (operation.type === 'set' && operation.isInput) this.inspect(operation.field, 'input');
  }

  /** Whether a node is held back whole. With `isFieldless`, nothing says what its data is but the schema and its name. */
  withholds(node: TreeNode, isFieldless = false): boolean {
    const { field, tree } = node;
    if (field) this.inspect(field, 'store');
    if (secretPlaces.has(node) || this.relates(node, 'covers')) return true;
    const inOtherRows = isInRow(node) ? this.inRows.get(idOf(node)) : undefined;
    if (field) return !!inOtherRows && !this.drawn.has(field);
    if (inOtherRows || hasSecretType(configAt(tree.config.schema, node, node.path))) return true;
    return isFieldless && inOtherRows === undefined && !node.list && !node.children && SECRET_NAME.test(node.key);
  }

  /** Whether something inside a field's value may be held back. */
  reachesInto(node: TreeNode): boolean {
    return this.relates(node, 'enters') || node.some((inner) => secretPlaces.has(inner));
  }

  /** Whether a place in a row has had a field in some row, and never a secret one. */
  isOpenInRows(node: TreeNode): boolean {
    return this.inRows.get(idOf(node)) === false && !this.relates(node, 'covers');
  }

  /** Sifts the data at a node. `isFieldless` is for data of the form's, as against one field's value. */
  sieve(node: TreeNode, isFieldless: boolean): Sieve {
    const isAbove = isFieldless && !node.field;
    return {
      isLenient: isFieldless,
      at: (key) => {
        // A node that is made here stands nowhere, so the form does not change.
        const child = node.list?.valueAt?.(key) ?? node.children?.get(key) ?? node.newChild(key);
        return this.withholds(child, isAbove) ? undefined : this.sieve(child, isAbove);
      },
    };
  }

  private relates(node: TreeNode, how: ReturnType<typeof relate>): boolean {
    const shape = this.patterns.length ? shapeOf(node) : [];
    return this.patterns.some((pattern) => relate(pattern, shape) === how);
  }

  private inspect(field: Field, moment: Parameters<SecretTest>[1]): void {
    const { node } = field;
    const isDeclared = moment !== 'input' && (hasSecretType(field.props) || hasSecretType(field.config));
    if (isDeclared || this.isShownAsSecret(field, moment)) secretPlaces.add(node);
    if (!isInRow(node)) return;
    if (field.element || moment === 'input') this.drawn.add(field);
    const id = idOf(node);
    this.inRows.set(id, secretPlaces.has(node) || !!this.inRows.get(id));
  }
}
