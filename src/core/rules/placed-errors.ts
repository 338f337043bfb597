import { parsePath } from '../data/path';
import { Cell } from '../signals/state';
import type { Control } from '../tree/control';
import type { TreeNode } from '../tree/node';
import { nearest } from '../tree/resolve';
import type { ErrorMessages } from '../types/form';
import type { ValidationError } from '../types/rule';
import { toStored } from './error';
import type { Finding } from './form-schema';
import type { Validities } from './validities';

/** An error that is about a place, and not from a control's own rules. */
export interface PlacedError {
  /** The nearest place that the form has. */
  node: TreeNode;
  /** The control that shows it. Without one, it is the form's own. */
  holder: Control | undefined;
  error: ValidationError;
}

const PLACE = Symbol();

/** The row or group that an error is about, if the control that shows it only stands in for that. */
export const groupOf = (error: ValidationError): TreeNode | undefined => (error as { [PLACE]?: TreeNode })[PLACE];

function keysIn(path: string): string[] {
  try {
    return parsePath(path).map(String);
  } catch {
    // A server's key may be no path at all.
    return [];
  }
}

export const fromMessages = (messages: ErrorMessages | null | undefined | void): Finding[] =>
  Object.entries(messages ?? {}).flatMap(([path, message]) =>
    message ? { keys: keysIn(path), error: { message } } : [],
  );

/** Finds who shows an error: the control at its place, the field whose value holds that, or the first control inside. */
export function locate(root: TreeNode, { keys, error }: Finding): PlacedError {
  const [node, isExact] = nearest(root, keys);
  const stored = toStored(error);
  if (isExact && node.list?.isLive) return { node, holder: node.list, error: stored };
  for (let at: TreeNode | undefined = node; at; at = at.parent) {
    if (at.field?.isLive) return { node, holder: at.field, error: stored };
  }
  let holder: Control | undefined;
  // An error that names its `place` is drawn by the group itself.
  if (isExact && node.parent && !error.place) {
    node.some(({ field, list }) => (holder = [list, field].find((control) => control?.isLive)));
    holder ??= node.isInForm ? node.parent.list : undefined;
  }
  return { node, holder, error: holder ? Object.assign(stored, { [PLACE]: node }) : stored };
}

/** The errors of one source outside the fields: the whole-form rules, or a server. */
export class PlacedErrors {
  /** Those that no control shows. */
  readonly own = new Cell<readonly ValidationError[]>([]);
  all: readonly PlacedError[] = [];

  constructor(
    private readonly validities: Validities,
    private readonly source: 'form' | 'server',
  ) {}

  /** Replaces them all. Call it in a batch. */
  set(errors: readonly PlacedError[]): void {
    const byHolder = new Map<Control | undefined, ValidationError[]>();
    for (const { holder } of [...this.all, ...errors]) byHolder.set(holder, []);
    for (const { holder, error } of errors) byHolder.get(holder)!.push(error);
    this.all = errors;
    byHolder.forEach((found, holder) =>
      holder ? this.validities.of(holder).report(this.source, found) : this.own.set(found),
    );
  }

  /** Takes away the errors at some controls, and at the rows and groups around them. The form's own stay. */
  dropAround({ node }: Control): void {
    const isGone = (placed: PlacedError) =>
      placed.holder && (node.isWithin(placed.node) || placed.holder.node === node);
    const gone = new Set(this.all.filter(isGone).map(({ error }) => error));
    for (const { holder, error } of this.all) {
      if (gone.has(error)) this.validities.of(holder!).keepErrors((other) => !gone.has(other));
    }
    if (gone.size) this.all = this.all.filter(({ error }) => !gone.has(error));
  }
}
