import { internalOf } from '../data/link';
import { andThen, isPromise, toArray } from '../data/plain-data';
import type { Job } from '../signals/batch';
import { Reader } from '../signals/signal';
import { Cell } from '../signals/state';
import type { TreeNode } from '../tree/node';
import type { Tree } from '../tree/tree';
import type { FormData, FormRule } from '../types/form';
import { validatorFailed } from './error';
import { judgeData, type Judgement } from './form-schema';
import { fromMessages, locate, PlacedErrors, type PlacedError } from './placed-errors';
import { isStandardSchema } from './standard-schema';
import type { Validities } from './validities';

/** Extension point: what a rule may have behind it. It places its own errors, and does not wait for the fields' rules. */
export type Judge = (data: FormData, root: TreeNode) => Judgement | Promise<Judgement>;

const idOf = ({ node, error }: PlacedError) => `${node.path} ${error.message}`;

/** Runs the rules about the whole output: when they are first asked for, and from then on after each change. */
export class FormRules implements Job {
  readonly errors: PlacedErrors;
  pending: Promise<void> | undefined;
  /** The output of the last Standard Schema that the data has passed. */
  parsed: Judgement['parsed'];
  /** The places whose errors are shown: the steps of a wizard so far, or the root. */
  private readonly scope = new Set<TreeNode>();
  /** The root's `version` for which the whole form has its verdict. */
  private readonly judged = new Cell(-1);
  /** What the newest run was about. */
  private last: { version: number; isReady: boolean } | undefined;
  private finish: (() => void) | undefined;
  private controller: AbortController | undefined;
  private readonly reader = new Reader(() => this.validities.batch.formRules.add(this));

  constructor(
    private readonly tree: Tree,
    private readonly validities: Validities,
    private readonly getData: () => FormData,
  ) {
    this.errors = new PlacedErrors(validities, 'form');
  }

  private get rules(): readonly FormRule[] {
    return toArray(this.tree.config.validations);
  }

  get isSettled(): boolean {
    if (!this.rules.length) return true;
    this.tree.root.track();
    return this.judged.get() === this.tree.root.version;
  }

  /** Runs the rules at the end of this batch, and from now on shows their errors under these nodes too. */
  extend(nodes: readonly TreeNode[]): void {
    for (const node of nodes) this.scope.add(node);
    this.last = undefined;
    this.validities.batch.formRules.add(this);
  }

  /** The config has other rules, so the errors of the old ones may no longer hold. */
  review(): void {
    if (this.errors.all.length && !this.pending) this.extend([]);
  }

  reset(): void {
    this.cancel();
    this.reader.forget();
    this.scope.clear();
    this.judged.set(-1);
    this.errors.set([]);
  }

  run(): void {
    const { root } = this.tree;
    if (!this.rules.length || !this.scope.size) return this.errors.set([]);
    const isWhole = this.scope.has(root);
    const isReady = this.reader.track(
      () => (root.track(), isWhole && (this.rules.every(internalOf) || this.doFieldsPass())),
    );
    if (this.last?.version === root.version && (this.last.isReady || !isReady)) return;
    this.cancel();
    this.last = { version: root.version, isReady };
    // Until the fields pass, the rules are only asked which of their errors have been mended.
    if (isWhole && !isReady && !this.errors.all.length) return;

    const { signal } = (this.controller = new AbortController());
    // A rule may count on valid fields, so what it throws without them says nothing.
    const fail = (cause: unknown): Judgement => ({
      findings: isReady && !signal.aborted ? [{ keys: [], error: validatorFailed('', cause) }] : [],
    });
    const judgements = this.rules.map((rule) => {
      try {
        const judgement = this.judge(rule, signal);
        return isPromise(judgement) ? judgement.catch(fail) : judgement;
      } catch (cause) {
        return fail(cause);
      }
    });
    if (!judgements.some(isPromise)) return this.conclude(judgements as Judgement[]);
    this.pending = new Promise((finish) => (this.finish = finish));
    void Promise.all(judgements).then((all) => signal.aborted || this.validities.batch.run(() => this.conclude(all)));
  }

  private doFieldsPass(): boolean {
    const { validities } = this;
    for (const validity of validities.invalid.items) if (validity.failsOwnRules) return false;
    if (validities.areSettled) return true;
    const all = this.tree.root.controls.map((control) => validities.of(control));
    return all.every(({ isSettled, pending, hasRules }) => isSettled || !(pending || hasRules));
  }

  private judge(rule: FormRule, signal: AbortSignal): Judgement | Promise<Judgement> {
    const data = this.getData();
    const own = internalOf<Judge>(rule);
    if (own) return own(data, this.tree.root);
    if (isStandardSchema(rule)) return judgeData(rule, data, this.tree.root);
    return andThen(rule({ data, signal }), (messages) => ({ findings: fromMessages(messages) }));
  }

  private conclude(judgements: Judgement[]): void {
    const { root } = this.tree;
    const { version, isReady } = this.last!;
    const isInScope = (node: TreeNode | undefined): boolean =>
      !!node && (this.scope.has(node) || isInScope(node.parent));
    const standing = this.scope.has(root) && !isReady ? new Set(this.errors.all.map(idOf)) : undefined;
    const isShown = (placed: PlacedError) =>
      (standing ? standing.has(idOf(placed)) : isInScope(placed.node)) &&
      !(placed.holder && this.validities.of(placed.holder).failsOwnRules);
    this.end();
    this.errors.set(
      judgements.flatMap(({ findings }) => findings.map((finding) => locate(root, finding))).filter(isShown),
    );
    this.parsed = judgements.findLast(({ parsed }) => parsed)?.parsed;
    if (isReady) this.judged.set(version);
  }

  private cancel(): void {
    if (this.pending) this.controller?.abort();
    this.end();
  }

  private end(): void {
    this.finish?.();
    this.pending = this.finish = undefined;
  }
}
