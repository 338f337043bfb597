import type { ControlProps } from '../control';
import { Field } from '../field';
import { List } from '../list';
import { conversionFailed } from '../rule';
import type { TreeNode } from '../tree';
import type { Binder } from './binder';
import type { Fitted } from './fit';
import { MapList } from './map-list';

/** The props of the control for an entry. Its `showIf` is left out, since the binding asks that. */
export function propsFor({ store, settings }: Binder, node: TreeNode, entry: Fitted): ControlProps {
  const { hasDefaults, ...shared } = settings;
  return {
    ...shared,
    get path() {
      return node.path;
    },
    config: { ...entry.config, showIf: undefined, ...(!hasDefaults && { defaultValue: undefined }) },
    initialNumberOfItems: hasDefaults && !store.options.preserveInput ? (entry.min ?? 0) : 0,
  };
}

/** A value that its deserializer cannot read is held as it is, with an error. */
export function createControl({ store }: Binder, node: TreeNode, entry: Fitted, props: ControlProps): Field | List {
  if (entry['~kind'] !== 'field') return new (entry['~kind'] === 'map' ? MapList : List)(store, node, props);
  try {
    return new Field(store, node, props);
  } catch (cause) {
    props.config = { ...props.config, deserializer: undefined };
    const field = new Field(store, node, props);
    field.report('manual', [conversionFailed('ERR_DESERIALIZER_FAILED', 'read', cause)]);
    return field;
  }
}
