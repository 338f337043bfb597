/**
 * A plain model of one form, to hold the real one against:
 * `{ title, note?, rows: [{ name, tags: string[] }] }`, where `note` can be unmounted.
 * Every field refuses "bad" at once and "slow" after a wait. A tag also refuses the title's value.
 */
export interface Data {
  title: string;
  note: string;
  rows: { name: string; tags: string[] }[];
}

interface Cell {
  value: string;
  base: string;
  isChecked: boolean;
}

interface Row<Content> {
  content: Content;
  /** Its index in the baseline, or -1. */
  origin: number;
}

interface List<Content> {
  rows: Row<Content>[];
  baseLength: number;
}

type Record = { name: Cell; tags: List<Cell> };

const cell = (value: string, base = value): Cell => ({ value, base, isChecked: false });
const list = <Content>(contents: Content[]): List<Content> => ({
  rows: contents.map((content, origin) => ({ content, origin })),
  baseLength: contents.length,
});
const record = ({ name, tags }: Data['rows'][number]): Record => ({
  name: cell(name),
  tags: list(tags.map((tag) => cell(tag))),
});
const isReordered = ({ rows, baseLength }: List<unknown>) =>
  rows.length !== baseLength || rows.some((row, i) => row.origin !== i);
const isEdited = ({ value, base }: Cell) => value !== base;
const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

export class Model {
  base!: Data;
  title!: Cell;
  note: Cell | undefined = cell('');
  records!: List<Record>;
  isSubmitted = false;
  /** The note's field has left since the last reset, and the baseline has a value for it. */
  private isNoteMissing = false;

  constructor(data: Data) {
    this.reset(data);
  }

  reset(data = this.base) {
    this.base = data;
    this.title = cell(data.title);
    this.note &&= cell(data.note);
    this.records = list(data.rows.map(record));
    this.isSubmitted = this.isNoteMissing = false;
  }

  get cells(): [string, Cell][] {
    const cells: [string, Cell][] = [['title', this.title]];
    if (this.note) cells.push(['note', this.note]);
    this.records.rows.forEach(({ content: { name, tags } }, i) => {
      cells.push([`rows[${i}].name`, name]);
      tags.rows.forEach(({ content }, j) => cells.push([`rows[${i}].tags[${j}]`, content]));
    });
    return cells;
  }

  get lists(): [string, List<unknown>][] {
    return [
      ['rows', this.records],
      ...this.records.rows.map(({ content }, i): [string, List<unknown>] => [`rows[${i}].tags`, content.tags]),
    ];
  }

  toggleNote() {
    this.isNoteMissing = !!this.note;
    this.note = this.note ? undefined : cell(this.base.note);
  }

  /** A new row for the list at `path`: `value` in each of its fields, or a copy of another row. */
  newRow(path: string, from: string | Row<unknown>): Row<unknown> {
    if (typeof from === 'string')
      return { origin: -1, content: path === 'rows' ? record({ name: from, tags: [from] }) : cell(from) };
    if (path !== 'rows') return this.newRow(path, (from.content as Cell).value);
    const { name, tags } = from.content as Record;
    return { origin: -1, content: record({ name: name.value, tags: tags.rows.map(({ content }) => content.value) }) };
  }

  private get rowValues(): Data['rows'] {
    return this.records.rows.map(({ content }) => ({
      name: content.name.value,
      tags: content.tags.rows.map((tag) => tag.content.value),
    }));
  }

  private get areRowsEdited() {
    return (
      this.lists.some(([, list]) => isReordered(list)) ||
      this.cells.some(([path, cell]) => path.startsWith('rows') && isEdited(cell))
    );
  }

  setDefaults(data: Data) {
    for (const key of ['title', 'note'] as const) {
      const cell = this[key];
      if (cell) Object.assign(cell, { value: isEdited(cell) ? cell.value : data[key], base: data[key] });
    }
    if (!this.areRowsEdited || same(this.rowValues, data.rows)) {
      // A field that stays in its place goes on being validated.
      const checked = new Set(this.cells.filter(([, cell]) => cell.isChecked).map(([path]) => path));
      this.records = list(data.rows.map(record));
      for (const [path, cell] of this.cells) cell.isChecked = checked.has(path);
    } else if (!same(data.rows, this.base.rows)) this.records.baseLength = -1;
    this.base = data;
  }

  get output() {
    const filled = (key: string, value?: string) => (value ? { [key]: value } : {});
    return {
      ...filled('title', this.title.value),
      ...filled('note', this.note?.value),
      rows: this.rowValues.map(({ name, tags }) => ({ ...filled('name', name), tags })),
    };
  }

  /** The errors once every answer has come; or, with `isEarly`, those that need no answer. */
  errors(isEarly = false) {
    const messageOf = (path: string, value: string) => {
      if (value === 'bad') return 'Bad';
      if (path.includes('tags') && value && value === this.title.value) return 'Same as the title';
      if (value === 'slow' && !isEarly) return 'Slow';
    };
    const entries = this.cells.map(([path, cell]) => [path, cell.isChecked && messageOf(path, cell.value)]);
    return Object.fromEntries(entries.filter(([, message]) => message));
  }

  get isValid() {
    return Object.keys(this.errors()).length ? false : this.cells.every(([, cell]) => cell.isChecked) || undefined;
  }

  get isModified() {
    // A list whose rows have come, gone or moved is compared whole, so swapping two equal rows changes nothing.
    const isChanged = ({ content: { name, tags } }: Row<Record>, i: number) =>
      isEdited(name) ||
      (isReordered(tags)
        ? !same(this.rowValues[i]!.tags, this.base.rows[i]!.tags)
        : tags.rows.some(({ content }) => isEdited(content)));
    const areRowsChanged = isReordered(this.records)
      ? !same(this.output.rows, this.base.rows)
      : this.records.rows.some(isChanged);
    return areRowsChanged || this.isNoteMissing || isEdited(this.title) || (!!this.note && isEdited(this.note));
  }
}
