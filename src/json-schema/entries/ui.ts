import { parsePath, type FieldConfig, type Loose } from '../../core/internal';

/** What to draw at one place, in preference to what follows from the schema. */
export interface UiEntry extends FieldConfig<Loose, Loose> {
  /** Another spelling of `type`. At an object or a list, that one widget then holds the whole value. */
  widget?: string;
  /** For an object: its keys in the order to draw them. `'*'` stands for the others, which otherwise come last. */
  order?: readonly string[];
  /** For an object: whether it starts folded. */
  isCollapsed?: boolean;
  /** For a list: what one row is called. With it, even short texts get a row each. */
  itemLabel?: string;
}

/** Overrides by path. `''` is the whole data, and `*` or `[]` is any key or row, as in `users[].name`. */
export type Ui = Readonly<Record<string, UiEntry | undefined>>;

/** The overrides that can apply at a place or under it, each with the steps that are left to it. */
export type Overrides = readonly { steps: readonly string[]; entry: UiEntry }[];

export const ANY_KEY = '*';

const wildcardsIn = (steps: readonly string[]) => steps.filter((step) => step === ANY_KEY).length;

export function readUi(ui: Ui = {}): Overrides {
  const overrides = Object.entries(ui).map(([path, entry = {}]) => ({
    steps: path ? parsePath(path.replace(/\[\*?\]/g, '["*"]')).map(String) : [],
    entry,
  }));
  return overrides.sort((a, b) => wildcardsIn(b.steps) - wildcardsIn(a.steps));
}

export const overridesUnder = (overrides: Overrides, key: string): Overrides =>
  overrides
    .filter(({ steps }) => steps[0] === key || steps[0] === ANY_KEY)
    .map(({ steps, entry }) => ({ steps: steps.slice(1), entry }));

/** The overrides for a place itself. A more exact path outranks a wider one. */
export function uiAt(overrides: Overrides): Omit<UiEntry, 'widget'> {
  const entries = overrides.filter(({ steps }) => !steps.length).map(({ entry }) => entry);
  const { widget, ...merged }: UiEntry = Object.assign({}, ...entries);
  return widget ? { ...merged, type: widget } : merged;
}

export function inOrder(keys: readonly string[], order: readonly string[] = []): string[] {
  const rank = (key: string) => [order.indexOf(key), order.indexOf(ANY_KEY), order.length].find((at) => at >= 0)!;
  return [...keys].sort((a, b) => rank(a) - rank(b));
}
