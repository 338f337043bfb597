/**
 * A plain model of a form's history: a whole copy of the form for each step. The form is
 * `{ title, note?, rows: [{ name, tags: string[] }] }`, and has the note while its title is "noted".
 */
export interface Data {
  title: string;
  note: string;
  rows: { name: string; tags: string[] }[];
}

/** Rows have ids, since swapping two that look alike is a step all the same. */
interface Item {
  id: number;
  /** Its index in the data that it was loaded from, or -1. */
  origin: number;
  value: string;
  tags?: Item[];
}

interface State {
  title: string;
  note: string | undefined;
  rows: Item[];
}

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const filled = (key: string, value: string | undefined) => (value ? { [key]: value } : {});

export class HistoryModel {
  private state: State = { title: '', note: undefined, rows: [] };
  private past: State[] = [];
  private future: State[] = [];
  private typing: { path: string; before: State; hasToggled: boolean } | undefined;
  private made = 0;

  constructor(readonly base: Data) {
    this.load(base);
    this.settle(base.note);
  }

  get canUndo() {
    return this.past.length > 0;
  }

  get canRedo() {
    return this.future.length > 0;
  }

  get drawn(): Record<string, string> {
    const { title, note, rows } = this.state;
    const cells = rows.flatMap(({ value, tags }, i) => [
      [`rows[${i}].name`, value],
      ...tags!.map((tag, j) => [`rows[${i}].tags[${j}]`, tag.value]),
    ]);
    return { title, ...(note !== undefined && { note }), ...Object.fromEntries(cells) };
  }

  get output() {
    const { title, note, rows } = this.state;
    const rowOf = ({ value, tags }: Item) => ({ ...filled('name', value), tags: tags!.map((tag) => tag.value) });
    return { ...filled('title', title), ...filled('note', note), rows: rows.map(rowOf) };
  }

  /** Each list's path, and how many rows it has. */
  get lists(): [string, number][] {
    const { rows } = this.state;
    return [['rows', rows.length], ...rows.map(({ tags }, i): [string, number] => [`rows[${i}].tags`, tags!.length])];
  }

  undo() {
    this.travel(this.past, this.future);
  }

  redo() {
    this.travel(this.future, this.past);
  }

  set(path: string, value: string, isTyped = false) {
    if (this.drawn[path] === value) return;
    const [i, j] = path.match(/\d+/g)?.map(Number) ?? [];
    this.edit(() => {
      const row = this.state.rows[i!];
      if (row) (row.tags![j!] ?? row).value = value;
      else this.state[path as 'title' | 'note'] = value;
    }, isTyped && path);
  }

  insert(path: string, index: number, data: string | Data['rows'][number]) {
    this.edit(() => this.listAt(path).splice(index, 0, this.itemOf(data)));
  }

  remove(path: string, index: number) {
    this.edit(() => this.listAt(path).splice(index, 1));
  }

  move(path: string, from: number, to: number) {
    if (from !== to) this.edit(() => this.listAt(path).splice(to, 0, ...this.listAt(path).splice(from, 1)));
  }

  duplicate(path: string, index: number) {
    const { value, tags } = this.listAt(path)[index]!;
    this.insert(path, index + 1, tags ? { name: value, tags: tags.map((tag) => tag.value) } : value);
  }

  write(data: Data) {
    this.edit(() => this.load(data));
  }

  reset() {
    this.edit(() => {
      this.load(this.base);
      if (this.state.note !== undefined) this.state.note = this.base.note;
    });
  }

  /** Shows or hides the note. What one that is shown by hand starts with is not the history's business. */
  settle(note: string | undefined) {
    this.state.note = this.state.title === 'noted' ? (this.state.note ?? note) : undefined;
  }

  /** A new visit has restored the draft. That is one step, if there was anything to restore. */
  reload(isStep: boolean) {
    const restored = this.state;
    this.state = { title: '', note: undefined, rows: [] };
    this.load(this.base);
    this.settle(this.base.note);
    this.past = isStep ? [this.state] : [];
    this.future = [];
    this.typing = undefined;
    this.state = restored;
  }

  /** Takes the real form's state, where the model does not foretell it. */
  follow(drawn: Record<string, string>, rows: Partial<Data['rows'][number]>[]) {
    this.load({ title: drawn.title!, note: '', rows: rows.map(({ name = '', tags = [] }) => ({ name, tags })) });
    this.state.note = drawn.note;
  }

  private itemOf(data: string | Data['rows'][number], standing?: Item, origin = -1): Item {
    const id = standing?.id ?? this.made++;
    if (typeof data === 'string') return { id, origin, value: data };
    return { id, origin, value: data.name, tags: data.tags.map((tag, j) => this.itemOf(tag, standing?.tags![j], j)) };
  }

  /** New data takes the rows that stand in its places. */
  private load({ title, rows }: Data) {
    Object.assign(this.state, { title, rows: rows.map((row, i) => this.itemOf(row, this.state.rows[i], i)) });
  }

  private listAt(path: string): Item[] {
    return path === 'rows' ? this.state.rows : this.state.rows[Number(/\d+/.exec(path))]!.tags!;
  }

  private edit(change: () => void, typedIn: string | false = false) {
    const run = this.typing?.path === typedIn ? this.typing : undefined;
    const before = run?.before ?? structuredClone(this.state);
    if (this.past.at(-1) === before) this.past.pop();
    // A run that has shown or hidden the note stays a step, though its text is the old one again.
    const hasToggled = !!run && (run.hasToggled || (before.note === undefined) !== (this.state.note === undefined));
    this.typing = typedIn ? { path: typedIn, before, hasToggled } : undefined;
    change();
    if (!hasToggled && isSame(before, this.state)) return;
    this.past.push(before);
    this.future = [];
  }

  private travel(from: State[], to: State[]) {
    if (!from.length) return;
    to.push(this.state);
    this.state = from.pop()!;
    this.typing = undefined;
  }
}
