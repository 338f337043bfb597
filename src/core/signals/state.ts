import { Reader, Signal } from './signal';

/** One value. */
export class Cell<T> extends Signal {
  constructor(private value: T) {
    super();
  }

  get(): T {
    this.track();
    return this.value;
  }

  set(value: T): void {
    if (Object.is(value, this.value)) return;
    this.value = value;
    this.notify();
  }
}

/** A set whose readers hear when an item comes or goes. */
export class SignalSet<T> extends Signal {
  private readonly members = new Set<T>();

  get items(): ReadonlySet<T> {
    this.track();
    return this.members;
  }

  /** Puts an item in the set, or takes it out. */
  toggle(item: T, isIn: boolean): void {
    const { members } = this;
    if (isIn ? members.size < members.add(item).size : members.size && members.delete(item)) this.notify();
  }
}

/** A value that is worked out when it is asked for, and kept until something that went into it changes. */
export class Derived<T> extends Signal {
  private isStale = true;
  private readonly reader = new Reader(() => {
    this.reader.forget();
    this.isStale = true;
    this.notify();
  });

  constructor(
    private readonly compute: (last: T) => T,
    private value: T,
  ) {
    super();
  }

  get(): T {
    this.track();
    if (this.isStale) this.value = this.reader.track(() => this.compute(this.value));
    this.isStale = false;
    return this.value;
  }
}
