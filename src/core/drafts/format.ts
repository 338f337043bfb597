import { parsePath } from '../data/path';
import { isPlainObject, type PlainObject } from '../data/plain-data';

// The stored format, as docs/reference.md describes it. A change that an older release would misread needs a new number,
// and every earlier format must still be read.

export const FORMAT = 1;

const MAX_LENGTH = 5_000_000;
const MAX_VALUES = 200_000;
const MAX_DEPTH = 200;

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A field's value. Every edit's `path` starts from the row that it stands in, or else from the top. */
export interface FieldEdit {
  path: string;
  value: Json;
  /** What the field outputs, if that is not its value. */
  output?: Json;
  /** Text that has not become a value, and why not. */
  entered?: { input: Json; error?: { code?: string; message: string } };
}

/** Data that stands in a place whole, in the shape of the form's output. */
export interface DataEdit {
  path: string;
  data: Json;
  /** A person has put it there, as by choosing another shape for the value. */
  isReplaced?: boolean;
}

export interface StoredRow {
  /** Its index in the record. An added row has none, and has `data`. */
  from?: number;
  /** What it is known by in a newer record. */
  marks?: string[];
  data?: Json;
  edits?: Edit[];
}

export interface RowsEdit {
  path: string;
  /** The list is an object with free keys, and its rows are `{ key, value }`. */
  isMap?: boolean;
  /** The paths in a row from which `marks` are made. */
  keys: string[];
  /** The rows that have edits. If any was added or moved, all of them, in their order. */
  rows: StoredRow[];
  removed?: StoredRow[];
}

export type Edit = FieldEdit | DataEdit | RowsEdit;

export interface StoredDraft {
  format: typeof FORMAT;
  version: string | number | null;
  savedAt: number;
  /** The form had starting data, without which its edits cannot be placed. */
  hasRecord: boolean;
  edits: Edit[];
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isListOf = (value: unknown, test: Test) => Array.isArray(value) && value.every(test);
const lacksOrIsListOf = (value: unknown, test: Test) => value === undefined || isListOf(value, test);

/** It throws for text that is no path. */
const isPath: Test = (path) => path === '' || !!parsePath(path as string);

const isRow: Test = (row) =>
  isPlainObject(row) &&
  (row.from === undefined ? 'data' in row : Number.isInteger(row.from) && isListOf(row.marks, isText)) &&
  lacksOrIsListOf(row.edits, isEdit);

const isEntered = ({ input, error }: PlainObject) =>
  input !== undefined && (error === undefined || (isPlainObject(error) && isText(error.message)));

function isEdit(edit: unknown): boolean {
  if (!isPlainObject(edit) || !isPath(edit.path)) return false;
  if ('rows' in edit)
    return isListOf(edit.keys, isPath) && isListOf(edit.rows, isRow) && lacksOrIsListOf(edit.removed, isRow);
  if ('data' in edit) return true;
  return 'value' in edit && (edit.entered === undefined || (isPlainObject(edit.entered) && isEntered(edit.entered)));
}

function isWithinLimits(data: unknown): boolean {
  let count = 0;
  const fits = (value: unknown, depth: number): boolean =>
    ++count <= MAX_VALUES &&
    depth <= MAX_DEPTH &&
    (typeof value !== 'object' || !value || Object.values(value).every((part) => fits(part, depth + 1)));
  return fits(data, 0);
}

/** The draft in some stored text, unless that is damaged, too large or of an unknown format. */
export function parseDraft(text: unknown): StoredDraft | undefined {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return;
  try {
    const draft: unknown = JSON.parse(text);
    if (!isPlainObject(draft) || draft.format !== FORMAT || !isWithinLimits(draft)) return;
    const isWhole = Number.isFinite(draft.savedAt) && isListOf(draft.edits, isEdit) && !!(draft.edits as []).length;
    return isWhole ? (draft as unknown as StoredDraft) : undefined;
  } catch {
    return undefined;
  }
}

/** The text to store, unless it could not be read back. */
export function printDraft(draft: StoredDraft): string | undefined {
  const text = isWithinLimits(draft) ? JSON.stringify(draft) : undefined;
  return text && text.length <= MAX_LENGTH ? text : undefined;
}
