import type { Store } from '../form/store';
import { restorerOf } from '../restore/restorer';
import type { Written } from '../tree/start';
import { apply } from '../values/apply';
import { Collector } from './collect';
import { patternOf } from './exclusion';
import type { Edit } from './format';
import { Origins } from './origins';
import { Plan } from './plan';
import { Secrets, type SecretTest } from './secrets';

/** A form as its drafts see it: something whose edits can be taken out, and put in. It lasts through changes of key. */
export class FormEdits {
  private readonly secrets: Secrets;
  private readonly origins: Origins;
  private readonly carried = new WeakMap<Written, Edit>();

  constructor(
    readonly store: Store,
    isShownAsSecret: SecretTest,
  ) {
    this.secrets = new Secrets(store.values, isShownAsSecret);
    this.origins = new Origins(store.values);
  }

  get hasRecord(): boolean {
    return Object.keys(this.store.tree.baseline.data ?? {}).length > 0;
  }

  start(): () => void {
    const stops = [this.secrets.start(), this.store.values.observe(this.origins)];
    return () => stops.forEach((stop) => stop());
  }

  exclude(paths: readonly string[]): void {
    this.secrets.patterns = paths.map(patternOf);
  }

  take(): Edit[] {
    const { values, tree } = this.store;
    return new Collector(values, this.secrets, this.origins, this.carried).editsUnder(tree.root);
  }

  put(edits: readonly Edit[]): void {
    const { root, baseline } = this.store.tree;
    const plan = new Plan(this.secrets, this.carried);
    plan.add(root, edits, baseline.data);
    restorerOf(this.store).restore(plan);
  }

  /** Lets go of all that belongs to the last record. With `keepsValues`, only of its history. */
  leaveRecord(keepsValues: boolean): void {
    const { values, tree, batch } = this.store;
    batch.run(() => {
      restorerOf(this.store).forget();
      if (!keepsValues) apply(values, { type: 'baseline', data: tree.baseline.data, keeps: 'nothing' });
    });
  }
}
