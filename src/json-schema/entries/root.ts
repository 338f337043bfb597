import type { Loose, SchemaEntry } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { helpOf, titleOf } from '../shapes/labels';
import { noteOf, partsOf } from '../shapes/parts';
import { countValues } from '../verdict/accepts';
import { entryAt } from './entry';
import { readUi, uiAt, type Ui } from './ui';

/** With more values than this, what can fold starts folded. */
const MAX_OPEN_VALUES = 150;

/** The entry for the whole data. `isDecisive` lets each field judge its own value as it is typed. */
export function rootEntry(schema: Schema, ui: Ui | undefined, isDecisive: boolean): (loaded: Loose) => SchemaEntry {
  const parts = partsOf([schema]);
  const overrides = readUi(ui);
  const { label = titleOf(parts), helpText = helpOf(parts) } = uiAt(overrides);
  return (loaded) =>
    entryAt({
      schemas: [schema],
      key: '',
      overrides,
      depth: 0,
      head: { label, helpText },
      isKeyed: false,
      absentLevels: 0,
      isRequired: false,
      keepsBlank: true,
      isReadOnly: !!noteOf(parts, 'readOnly'),
      isSecret: !!noteOf(parts, 'writeOnly'),
      isCrowded: countValues(loaded) > MAX_OPEN_VALUES,
      isDecisive,
      entryAt,
    });
}
