import { Cell } from '../signals/state';
import { SaveWatch } from '../unsaved/save-watch';
import { isEdit } from '../values/edits';
import type { Operation } from '../values/operation';
import type { Observer } from '../values/values';
import type { FormEdits } from './form-edits';
import { FORMAT, parseDraft, printDraft, type Edit, type StoredDraft } from './format';
import { Pause } from './pause';
import type { Shelf } from './shelf';

/** A draft of an earlier visit. */
interface Earlier {
  readonly draft: StoredDraft;
  readonly text: string;
}

const without = (edits: readonly Edit[], others: readonly Edit[]) => {
  const paths = new Set(others.map(({ path }) => path));
  return edits.filter(({ path }) => !paths.has(path));
};

/** Keeps the draft of one form under one key: offers an earlier one, stores the edits, and clears them once they are saved. */
export class Keeper implements Observer {
  readonly saved = new Cell<{ savedAt: number } | undefined>(undefined);
  /** The earlier draft, until it is restored or discarded. What is stored meanwhile includes it. */
  private earlier: Earlier | undefined;
  /** The earlier draft has been asked for, but the record that it belongs on has not loaded. */
  private awaitsRecord = false;
  /** Why the storage is behind: there are edits, or the form has started again, which may be for another record. */
  private due: 'edit' | 'load' | undefined;
  private hasStoredEdits = false;
  private isOpened = false;
  private isStarted = false;
  /** A save has just ended, and may have given the record its key. */
  private isJustSaved = false;
  private readonly watch: SaveWatch;
  private readonly pause = new Pause(() => {
    this.isJustSaved = false;
    this.flush();
  });

  constructor(
    private readonly form: FormEdits,
    private readonly shelf: Shelf,
    private readonly version: StoredDraft['version'],
  ) {
    this.watch = new SaveWatch(form.store, (isSuccess) => (isSuccess ? this.onSaved() : this.setDue('edit')));
  }

  /** Whether what the form holds is being saved or has been, so that a new key is the same record's. */
  get isSaving(): boolean {
    return this.isJustSaved || this.watch.isSaved.get() || this.form.store.submitter.isSubmitting.get();
  }

  /** Looks for an earlier draft, the first time. Returns what ends the keeping. */
  start(maxAge: number): (isKeyChanged: boolean) => void {
    const stops = [this.form.store.values.observe(this), this.watch.start()];
    if (!this.isOpened) this.open(maxAge);
    this.isOpened = this.isStarted = true;
    return (isKeyChanged) => {
      if (this.due === 'edit' || !isKeyChanged) this.flush();
      this.pause.cancel();
      this.isStarted = false;
      stops.forEach((stop) => stop());
    };
  }

  readonly restore = (): void => {
    const { earlier, form } = this;
    if (!earlier || this.awaitsRecord || !this.isStarted) return;
    const { edits, hasRecord } = earlier.draft;
    this.awaitsRecord = hasRecord && !form.hasRecord;
    this.offer(this.awaitsRecord ? earlier : undefined);
    form.put(this.awaitsRecord ? edits.filter((edit) => 'value' in edit) : edits);
  };

  /** Drops the earlier draft. With none, it drops what this visit has stored, until the next edit. */
  readonly discard = (): void => {
    const isOffered = !!this.saved.get();
    this.awaitsRecord = false;
    this.offer(undefined);
    if (isOffered && (this.hasStoredEdits || this.due)) this.store(this.form.take());
    else this.store([]);
  };

  readonly flush = (): void => {
    if (this.due) this.store(this.watch.isSaved.get() ? [] : this.form.take());
  };

  onOperation(operation: Operation): void {
    if (operation.type !== 'baseline' && operation.type !== 'reset') {
      if (isEdit(operation)) this.setDue('edit');
      return;
    }
    // If the key changes next, these are the last record's last edits.
    if (this.due === 'edit') this.flush();
    if (this.hasStoredEdits) this.setDue('load');
    if (this.awaitsRecord && operation.type === 'baseline') {
      const standing = operation.keeps === 'nothing' ? [] : this.form.take();
      this.form.store.batch.shape.add({ run: () => this.restoreRest(standing) });
    }
  }

  private open(maxAge: number): void {
    const text = this.shelf.read();
    const draft = parseDraft(text);
    if (!draft || draft.version !== this.version) return;
    if (Math.abs(Date.now() - draft.savedAt) > maxAge) this.shelf.replaceOwn();
    else this.offer({ draft, text: text! });
  }

  private offer(earlier: Earlier | undefined): void {
    this.earlier = earlier;
    const saved = earlier && !this.awaitsRecord ? { savedAt: earlier.draft.savedAt } : undefined;
    this.form.store.batch.run(() => this.saved.set(saved));
  }

  private restoreRest(standing: readonly Edit[]): void {
    if (!this.awaitsRecord || !this.form.hasRecord) return;
    const { edits } = this.earlier!.draft;
    this.awaitsRecord = false;
    this.offer(undefined);
    this.form.put(without(edits, standing));
  }

  private setDue(due: 'edit' | 'load'): void {
    this.due = due;
    this.pause.stir();
  }

  private onSaved(): void {
    this.awaitsRecord = false;
    this.offer(undefined);
    const isAllSaved = this.watch.isSaved.get();
    // Once this has stopped, the form may hold another record.
    if (!this.isStarted) return void ((isAllSaved || !this.hasStoredEdits) && this.store([]));
    this.store(isAllSaved ? [] : this.form.take());
    this.isJustSaved = true;
    this.pause.stir();
  }

  private store(edits: Edit[]): void {
    const { earlier, shelf, version, form } = this;
    this.due = undefined;
    this.hasStoredEdits = edits.length > 0;
    if (!edits.length) return shelf.replaceOwn(earlier?.text);
    const text = printDraft({
      format: FORMAT,
      version,
      savedAt: Date.now(),
      hasRecord: form.hasRecord || !!earlier?.draft.hasRecord,
      edits: [...without(earlier?.draft.edits ?? [], edits), ...edits],
    });
    if (text) shelf.write(text);
  }
}
