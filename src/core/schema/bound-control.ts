import { checkFor } from '../field-types';
import { Declaration } from '../form/declaration';
import type { Store } from '../form/store';
import { deserializerFailed } from '../rules/error';
import type { ControlProps } from '../tree/control';
import { Field } from '../tree/field';
import { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import type { Fitted } from './fit';
import { MapList } from './map-list';

export interface BinderSettings extends Pick<ControlProps, 'emptyOf' | 'validationData'> {
  /** False fills in nothing: no config's default, and no first rows. */
  hasDefaults: boolean;
  /** For data from a stranger: the most controls to make. The rows of a list that is over its `max` then get none. */
  maxControls?: number;
  /** The part of the page that its fields stand in. */
  region?: object;
}

/** Data of another shape is no mistake here: a union's other branch, or a field that holds it whole, takes over. */
class RowsList extends List {
  override rowsIn(data: unknown): unknown {
    return Array.isArray(data) ? data : undefined;
  }
}

/** The props of the control for an entry. Its `showIf` is left out, since that is the whole entry's. */
export function propsFor(
  node: TreeNode,
  entry: Fitted,
  { hasDefaults, emptyOf, validationData }: BinderSettings,
): ControlProps {
  const { config } = entry;
  return {
    emptyOf: entry.startsBlank ? undefined : emptyOf,
    validationData,
    path: node.path,
    config: { ...config, showIf: undefined, ...(!hasDefaults && { defaultValue: undefined }) },
    typeCheck: checkFor(config),
    initialNumberOfItems: hasDefaults && !node.tree.options.preserveInput ? (entry.min ?? 0) : 0,
  };
}

/** A value that its deserializer cannot read is held as it is, with an error. */
function createField(store: Store, node: TreeNode, props: ControlProps): Field {
  try {
    return new Field(node, props);
  } catch (cause) {
    const field = new Field(node, { ...props, config: { ...props.config, deserializer: undefined } });
    store.validation.validities.of(field).report('manual', [deserializerFailed(cause)]);
    return field;
  }
}

export function declareEntry(
  store: Store,
  node: TreeNode,
  entry: Fitted,
  props: ControlProps,
): Declaration<Field | List> {
  const kind = entry['~kind'];
  const control =
    kind === 'field' ? createField(store, node, props) : new (kind === 'map' ? MapList : RowsList)(node, props);
  return new Declaration(store, control, control.props);
}
