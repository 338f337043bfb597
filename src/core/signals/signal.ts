/** The reader whose `track` is running. It is set only for the length of that synchronous call. */
let active: Reader | undefined;

/** Something that can be read, and that tells whoever read it when it changes. */
export class Signal {
  /** Rises with each change, for code that only compares then with now. */
  version = 0;
  private readers: Set<Reader> | undefined;

  /** Call it wherever the state behind this signal is read. */
  track(): void {
    active?.remember((this.readers ??= new Set()));
  }

  /** Call it after the state behind this signal has changed. */
  notify(): void {
    this.version++;
    if (this.readers) for (const reader of this.readers) reader.onChange();
  }
}

/** Remembers what it has read, and hears of changes to any of that until it forgets. `onChange` should only queue work. */
export class Reader {
  private readonly memberships = new Set<Set<Reader>>();

  constructor(readonly onChange: () => void) {}

  /** Runs `read`, and adds what it reads to what is remembered. So a rule can go on reading after an `await`. */
  track<T>(read: () => T): T {
    const outer = active;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- Signals find their reader here.
    active = this;
    try {
      return read();
    } finally {
      active = outer;
    }
  }

  remember(readers: Set<Reader>): void {
    this.memberships.add(readers.add(this));
  }

  forget(): void {
    for (const readers of this.memberships) readers.delete(this);
    this.memberships.clear();
  }
}
