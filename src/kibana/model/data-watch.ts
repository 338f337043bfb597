import { Reader, type Control, type FormData, type Job, type Store, type TreeNode } from '../../core/internal';
import { ABSENT } from './data';
import { controlAt, nodeAt } from './paths';
import { isSameList, snapshotsOf, watchedValue } from './snapshots';

type Listener = (data: FormData, isChanged: boolean) => void;

/** The field whose value a node lies in. */
const fieldAround = ({ parent }: TreeNode): Control | undefined =>
  parent && (parent.field?.isLive ? parent.field : fieldAround(parent));

/** Tells of the form's data when the value at one of some paths is another one; with no paths, when any is. */
export class DataWatch implements Job {
  /** The data as of the last change that it has told of. */
  data: FormData;
  private readonly seen = new Map<string, unknown[]>();
  private readonly reader = new Reader(() => this.store.batch.shape.add(this));
  private listener: Listener | undefined;
  private hasRun = false;

  constructor(
    private readonly store: Store,
    private paths: readonly string[],
  ) {
    this.data = snapshotsOf(store).nested.get();
    for (const path of paths) this.seen.set(path, this.read(path));
  }

  /** `listener` is called once the fields that are mounting have joined, and then before the rules of each change run. */
  start(paths: readonly string[], listener: Listener): () => void {
    const { batch } = this.store;
    this.paths = paths;
    this.listener = listener;
    batch.shape.add(this);
    batch.defer();
    return () => {
      this.reader.forget();
      batch.shape.delete(this);
    };
  }

  run(): void {
    const { nested } = snapshotsOf(this.store);
    this.reader.forget();
    const isChanged = this.reader.track(() => {
      if (this.paths.length) return this.paths.filter((path) => this.takeNews(path)).length > 0;
      return nested.get() !== this.data || (!this.hasRun && Object.keys(this.data).length > 0);
    });
    this.hasRun = true;
    if (isChanged) this.data = nested.get();
    this.listener!(this.data, isChanged);
  }

  private takeNews(path: string): boolean {
    const [before = [], now] = [this.seen.get(path), this.read(path)];
    this.seen.set(path, now);
    return !isSameList(before, now);
  }

  /** The value of the control at a path; without one, those of the controls inside or around it. */
  private read(path: string): unknown[] {
    const { root } = this.store.tree;
    const node = nodeAt(root, path);
    node?.track();
    const own = controlAt(root, path);
    const controls = own ? [own] : node ? node.controls.concat(fieldAround(node) ?? []) : [];
    return controls.map((control) => watchedValue(this.store, control)).filter((value) => value !== ABSENT);
  }
}
