/** Where drafts are kept. `localStorage` and `sessionStorage` have this shape. */
export interface DraftStorage {
  /** Gives the text under a key, if there is any. */
  getItem(key: string): string | null | undefined;
  /** Stores text. It may throw, as when the storage is full. */
  setItem(key: string, text: string): void;
  /** Removes the text under a key. */
  removeItem(key: string): void;
}

/** One key of a storage that may be full, forbidden or absent, and that another tab may write to as well. */
export class Shelf {
  /** The text that was last read or written here. Any other is another tab's. */
  private own: string | undefined;

  constructor(
    private readonly key: string,
    private readonly storage: () => DraftStorage | null | undefined,
  ) {}

  read(): string | undefined {
    return (this.own = this.attempt((storage) => storage.getItem(this.key)) ?? undefined);
  }

  write(text: string): void {
    this.attempt((storage) => {
      storage.setItem(this.key, text);
      this.own = text;
    });
  }

  /** Puts other text in place of our own, or with none removes that. It leaves another tab's alone. */
  replaceOwn(text?: string): void {
    if (this.own === undefined || this.own === text) return;
    this.attempt((storage) => {
      if (storage.getItem(this.key) !== this.own) return;
      if (text === undefined) storage.removeItem(this.key);
      else storage.setItem(this.key, text);
      this.own = text;
    });
  }

  private attempt<T>(act: (storage: DraftStorage) => T): T | undefined {
    try {
      const storage = this.storage();
      return storage ? act(storage) : undefined;
    } catch {
      return undefined;
    }
  }
}
