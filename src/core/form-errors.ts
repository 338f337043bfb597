import type { StandardSchemaV1 } from '@standard-schema/spec';
import { translate, type Control } from './control';
import { getFormData } from './output';
import { appendKey } from './path';
import { isPromise, toArray } from './plain-data';
import { tryResolve } from './resolve';
import { andThen, isBlocking, isStandardSchema, toStored, validatorFailed } from './rule';
import type { Store } from './store';
import type { FormData, FormError, FormRule } from './types/form';
import type { ValidationError } from './types/rule';

type Placed = [path: string, error: ValidationError];

export const fromMessages = (messages: Record<string, string | undefined> | null | undefined | void): Placed[] =>
  Object.entries(messages ?? {}).flatMap(([path, message]) => (message ? [[path, toStored(message)]] : []));

function fromIssue({ path = [], message }: StandardSchemaV1.Issue): Placed {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
  return [keys.map(String).reduce(appendKey, ''), toStored({ code: 'ERR_SCHEMA', message })];
}

const apply = (rule: FormRule, data: FormData, signal: AbortSignal): Placed[] | Promise<Placed[]> =>
  isStandardSchema(rule)
    ? andThen(rule['~standard'].validate(data), ({ issues = [] }) => issues.map(fromIssue))
    : andThen(rule({ data, signal }), fromMessages);

/** The errors that come from outside the fields, from whole-form rules and from a server, and the list of all. */
export class FormErrors {
  /** Whole-form rules run from the first submit on. */
  isArmed = false;
  /** The store's `changes` that the whole-form rules last saw. */
  seen = -1;
  pending: Promise<void> | undefined;
  private finish: (() => void) | undefined;
  private controller: AbortController | undefined;
  /** Those that no field took, and the controls that took the others. */
  private readonly own = { form: [] as ValidationError[], server: [] as ValidationError[] };
  private readonly holders = { form: [] as Control[], server: [] as Control[] };
  private listed: [version: number, errors: FormError[]] = [0, []];

  constructor(private readonly store: Store) {}

  get rules(): readonly FormRule[] {
    return toArray(this.store.config.validations);
  }

  get hasOwn(): boolean {
    return this.own.form.length + this.own.server.length > 0;
  }

  get isUnsettled(): boolean {
    return this.rules.length > 0 && (this.seen !== this.store.changes || !!this.pending);
  }

  /** Replaces the errors of one source. Each goes to the field that holds its path, else to the form. */
  place(source: 'form' | 'server', errors: Placed[]): void {
    const { store } = this;
    const byControl = new Map<Control | undefined, ValidationError[]>(
      this.holders[source].map((control) => [control, []]),
    );
    for (const [path, error] of errors) {
      let node = tryResolve(store.root, path);
      const list = node?.list?.isLive ? node.list : undefined;
      while (node && !node.field?.isLive) node = node.parent;
      const control = list ?? node?.field;
      byControl.set(control, [...(byControl.get(control) ?? []), error]);
    }
    const own = byControl.get(undefined) ?? [];
    if (own.length || this.own[source].length) store.errorsVersion++;
    this.own[source] = own;
    this.holders[source] = [];
    byControl.forEach((found, control) => {
      if (control && found.length) this.holders[source].push(control);
      control?.report(source, found);
    });
  }

  /** Runs the whole-form rules if the data has changed and the fields' own rules pass. */
  update(): void {
    const { store } = this;
    if (!this.isArmed || this.seen === store.changes || !this.rules.length) return;
    this.cancel();
    const isAwaited = (control: Control) => control.isUnsettled && (control.pending || control.rules().length);
    if (store.unsettledCount && store.controlsUnder().some(isAwaited)) return;
    for (const control of store.invalid) if (control.errorsFrom('rules').some(isBlocking)) return;
    this.seen = store.changes;
    const { signal } = (this.controller = new AbortController());
    const fail = (cause: unknown): Placed[] => (signal.aborted ? [] : [['', validatorFailed('', cause)]]);
    const results = this.rules.map((rule) => {
      try {
        const result = apply(rule, getFormData(store), signal);
        return isPromise(result) ? result.catch(fail) : result;
      } catch (cause) {
        return fail(cause);
      }
    });
    if (!results.some(isPromise)) return this.place('form', (results as Placed[][]).flat());
    this.pending = new Promise((finish) => (this.finish = finish));
    void Promise.all(results).then((all) => {
      if (signal.aborted) return;
      store.batch(() => {
        this.end();
        this.place('form', all.flat());
      });
    });
  }

  reset(): void {
    this.cancel();
    this.isArmed = false;
    this.seen = -1;
    this.place('form', []);
    this.place('server', []);
  }

  private cancel(): void {
    if (this.pending) this.controller?.abort();
    this.end();
  }

  private end(): void {
    this.finish?.();
    this.pending = this.finish = undefined;
  }

  /** The invalid controls, in document order. */
  invalidControls(): Control[] {
    const { store } = this;
    return store.invalid.size ? store.host.sort(store.controlsUnder().filter((control) => !control.isValid)) : [];
  }

  /** Every blocking error. The array keeps its identity until one of them changes. */
  list(): FormError[] {
    const { store } = this;
    if (this.listed[0] === store.errorsVersion) return this.listed[1];
    const own = [...this.own.form, ...this.own.server].map((error) => translate(store, error));
    const errors = [
      ...own.map(({ message }) => ({ path: '', label: undefined, message })),
      ...this.invalidControls().flatMap(({ node: { path }, config: { label }, errors }) =>
        errors.filter(isBlocking).map(({ message }) => ({ path, label, message })),
      ),
    ];
    const last = this.listed[1];
    const isSame = (a: FormError, b: FormError) => a.path === b.path && a.message === b.message && a.label === b.label;
    const isUnchanged = errors.length === last.length && errors.every((error, i) => isSame(error, last[i]!));
    this.listed = [store.errorsVersion, isUnchanged ? last : errors];
    return this.listed[1];
  }
}
