import { clone } from '../data/clone';
import { toPlain } from '../data/plain-data';
import type { FormConfig, FormOptions } from '../types/form';
import type { Field } from './field';
import type { List, Row } from './list';
import { TreeNode } from './node';

/** The data that edits are measured against. Each new one is a new object. */
export interface Baseline {
  /** After the form's deserializer. */
  readonly data: unknown;
  /** It was given after the form was made, and so outranks the fields' `defaultValue` props. */
  readonly outranksProps: boolean;
}

export type OnSerializerError = (field: Field, cause: unknown) => void;

/** An edited list's rows under a new baseline, given the data that the last one had for it; or nothing, to keep it whole. */
export type RowMatcher = (list: List, earlier: unknown, hasEdits: (row: TreeNode) => boolean) => Row[] | undefined;

const NO_OPTIONS: FormOptions = {};

/** A form's nodes, and what each of them starts from: the config and the baseline. */
export class Tree {
  readonly root: TreeNode = new TreeNode(this, undefined, '', 0);
  baseline: Baseline;
  /** Stands for the time since the form last started again. It is only compared. */
  life = {};
  /** The schema of the render in progress. Only drawing reads it; rules read `config`, which is the committed one. */
  drawnSchema: object | undefined;
  /** Extension point: replaces the test of what `preserveInput` outputs as it was loaded. */
  isUnedited: ((node: TreeNode) => boolean) | undefined;
  /** Extension point: without it, a refetch leaves a list with any edit as it is. */
  matchRows: RowMatcher | undefined;
  /** Extension point: builds the whole output, unless unknown keys are to be kept. */
  declare buildOutput?: (onSerializerError?: OnSerializerError) => unknown;

  constructor(public config: FormConfig) {
    this.drawnSchema = config.schema;
    this.baseline = { data: this.intake(config.defaultValue), outranksProps: false };
  }

  get options(): FormOptions {
    return this.config.options ?? NO_OPTIONS;
  }

  /** The form's own copy of some outside data, through the form's deserializer. */
  intake(data: object | null | undefined, { deserializer } = this.config): unknown {
    const isRead = data && deserializer && Object.keys(toPlain(data)).length;
    return clone(toPlain(isRead ? deserializer(clone(data)) : data));
  }

  drawWith(schema: object | undefined): void {
    this.drawnSchema = schema;
  }

  configure(config: FormConfig): void {
    this.config = config;
  }

  setBaseline(baseline: Baseline): void {
    this.baseline = baseline;
  }

  startAgain(): void {
    this.life = {};
  }
}
