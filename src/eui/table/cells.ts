import {
  declare,
  Field,
  isAlike,
  Reader,
  Signal,
  type Job,
  type List,
  type Store,
  type TreeNode,
} from '../../core/internal';
import { View, type Slot, type ViewProps } from '../../react/view';
import type { Column } from './column';

const NO_COMPONENT: Slot<Field> = { view: undefined, setState: undefined, run() {} };

/** A cell's field, declared with no component. One that is on the page only looks on. */
export class Cell extends View<Field> {
  constructor(
    private readonly cells: Cells,
    node: TreeNode,
    props: ViewProps,
  ) {
    const control = node.field?.isKept ? node.field : new Field(node, props);
    super(cells.store, control, props, NO_COMPONENT, cells.region);
  }

  protected override redraw(): void {
    this.cells.shape.notify();
  }
}

/** A column's cells. Their props inherit from one object, so that a render with new inline rules costs nothing a row. */
interface Shared {
  props: Column['declared'];
  cells: WeakMap<TreeNode, Cell>;
}

const propsAt = ({ props }: Shared, { path }: TreeNode): ViewProps => Object.assign(Object.create(props), { path });

/** Whether a cell's verdict or its presence may hang on what has changed in a column, beyond its rules' closures. */
function isRestated(before: Column['declared'], now: Column['declared']): boolean {
  const factsOf = ({ configProps, config, validationData }: Column['declared']) => {
    const { validations, validation, type } = { ...config, ...configProps };
    return [validations, validation, type, validationData];
  };
  const showIfOf = ({ configProps, config }: Column['declared']) => configProps?.showIf ?? config?.showIf;
  return showIfOf(before) !== showIfOf(now) || !isAlike(factsOf(before), factsOf(now));
}

/** Keeps a field in the form for each row and column of a table, drawn or not. */
export class Cells implements Job {
  /** Tells when a cell is shown or hidden by its `showIf`. */
  readonly shape = new Signal();
  private readonly shared = new Map<string, Shared>();
  private columns: readonly Column[] = [];
  private joined = new Set<Cell>();
  private basis: unknown;
  private isStarted = false;
  private readonly reader = new Reader(() => this.store.batch.shape.add(this));

  constructor(
    readonly store: Store,
    private readonly list: List,
    readonly region: object | undefined,
  ) {}

  /** The cell of a row. Making one changes no form, so a render may ask. */
  at(row: TreeNode, { given: { key }, declared }: Column): Cell {
    let shared = this.shared.get(key);
    if (!shared) this.shared.set(key, (shared = { props: { ...declared }, cells: new WeakMap() }));
    let cell = shared.cells.get(row);
    if (!cell) {
      const node = declare(row, key);
      shared.cells.set(row, (cell = new Cell(this, node, propsAt(shared, node))));
    }
    return cell;
  }

  /**
   * Takes the columns of a render. Cells that are on the page or have an error are judged again at once, unless `isEcho`
   * says that new errors have caused the render.
   */
  setColumns(columns: readonly Column[], drawnRows: readonly TreeNode[], isEcho: boolean): void {
    const before = this.columns;
    if (columns === before) return;
    this.columns = columns;
    const { batch, validation } = this.store;
    const invalid = new Set([...validation.validities.invalid.items].flatMap(({ control }) => control.declarers));
    const isInvalid = (row: TreeNode, column: Column) => invalid.has(this.at(row, column));
    for (const column of columns) {
      const shared = this.shared.get(column.given.key);
      if (!shared || !before.length) continue;
      const isWhole = isRestated(shared.props, column.declared);
      if (isWhole) shared.props = { ...column.declared };
      else Object.assign(shared.props, column.declared);
      const others = isWhole || invalid.size ? this.rows.filter((row) => isWhole || isInvalid(row, column)) : [];
      for (const row of new Set([...drawnRows, ...others])) {
        const cell = this.at(row, column);
        cell.update(propsAt(shared, cell.control.node), isEcho);
      }
    }
    const keysOf = (some: readonly Column[]) => some.map(({ given }) => given.key);
    if (this.isStarted && !isAlike(keysOf(before), keysOf(columns))) this.arrange();
    batch.defer();
  }

  /** Joins the form, and returns what leaves it. */
  start(): () => void {
    const { batch } = this.store;
    this.isStarted = true;
    this.reader.track(() => this.list.track());
    this.arrange();
    batch.defer();
    return () => {
      this.isStarted = false;
      this.reader.forget();
      batch.shape.delete(this);
      for (const cell of this.joined) cell.leave();
      this.joined = new Set();
      batch.defer();
    };
  }

  /** Keeps the cells in step with the rows. */
  run(): void {
    if (this.basis !== this.list.rows) this.arrange();
  }

  private get rows(): TreeNode[] {
    return this.list.rows.map(({ node }) => node);
  }

  private arrange(): void {
    const before = this.joined;
    this.basis = this.list.rows;
    this.joined = new Set();
    for (const row of this.rows) for (const column of this.columns) this.joined.add(this.at(row, column));
    for (const cell of before) if (!this.joined.has(cell)) cell.release();
    for (const cell of this.joined) if (!before.has(cell)) cell.join();
  }
}
