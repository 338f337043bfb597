import { memo, type ReactElement, type ReactNode } from 'react';
import { isAbsent, type Binding, type Field } from '../../core/internal';
import { WidgetDefaults } from '../widget-defaults';
import { Group } from './group';
import { Leaf } from './leaf';
import { Place } from './place';
import { SchemaRows } from './schema-rows';
import { useSignal } from './subscriptions';

const keys = /* @__PURE__ */ new WeakMap<Binding, number>();
let lastKey = 0;

/** Two bindings may have one name, and then the second must mount afresh. */
const keyOf = (binding: Binding) => keys.get(binding) ?? keys.set(binding, ++lastKey).get(binding);

const draw = (binding: Binding): ReactElement => <Entry key={keyOf(binding)} binding={binding} />;

function contentOf(binding: Binding): ReactNode {
  const { entry, control, isWrapper } = binding;
  if (isWrapper) return null;
  const key = keyOf(binding);
  if (entry['~kind'] === 'field') return <Leaf key={key} binding={binding} control={control as Field} />;
  const Holder = entry.item ? SchemaRows : Group;
  return <Holder key={key} binding={binding} draw={draw} />;
}

/** Draws one entry of a schema, and what is inside it. */
export const Entry = /* @__PURE__ */ memo(function Entry({ binding }: { binding: Binding }): ReactNode {
  useSignal(binding);
  const { inner, entry, parent } = binding;
  // A group with other keys offers those that are absent in one place.
  if (!binding.isShown || !inner.isShown || (isAbsent(binding) && parent!.entry.others)) return null;
  const content = contentOf(inner);
  const placed = binding.isWrapper || entry.isNullable ? <Place binding={binding}>{content}</Place> : content;
  return entry.isReadOnly ? <WidgetDefaults isReadOnly>{placed}</WidgetDefaults> : placed;
});
