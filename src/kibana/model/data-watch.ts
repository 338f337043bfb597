import { Reader, readValue, type FormData, type Job, type Values } from '../../core/internal';
import { snapshotsOf } from './data';
import { controlAt, isListKey, nodeAt } from './paths';

/** Tells of the form's data when the value at one of some paths is another one; with no paths, when any is. */
export class DataWatch implements Job {
  /** The data as of the last change that it has told of. */
  data: FormData;
  private readonly seen = new Map<string, unknown>();
  private readonly reader = new Reader(() => this.values.batch.shape.add(this));
  private onData: ((data: FormData, isChanged: boolean) => void) | undefined;

  constructor(
    private readonly values: Values,
    private paths: readonly string[],
  ) {
    this.data = snapshotsOf(values).nested.get();
    for (const path of paths) this.seen.set(path, this.read(path));
  }

  /** `onData` is called once the fields that are mounting have joined, and then before the rules of each change run. */
  start(paths: readonly string[], onData: (data: FormData, isChanged: boolean) => void): () => void {
    const { batch } = this.values;
    this.paths = paths;
    this.onData = onData;
    batch.shape.add(this);
    batch.defer();
    return () => {
      this.reader.forget();
      batch.shape.delete(this);
    };
  }

  run(): void {
    const { nested } = snapshotsOf(this.values);
    this.reader.forget();
    const isChanged = this.reader.track(() => {
      if (this.paths.length) return this.paths.filter((path) => this.takeNews(path)).length > 0;
      return [nested.get(), this.data].some((data) => Object.keys(data).length);
    });
    if (isChanged) this.data = nested.get();
    this.onData!(this.data, isChanged);
  }

  private takeNews(path: string): boolean {
    const before = this.seen.get(path);
    this.seen.set(path, this.read(path));
    return !Object.is(before, this.seen.get(path));
  }

  private read(path: string): unknown {
    const { root } = this.values.tree;
    const node = nodeAt(root, path);
    const value = node && readValue(node);
    const control = controlAt(root, path);
    return control || isListKey(path) ? control?.value : value;
  }
}
