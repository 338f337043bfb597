import { useEuiI18n } from '@elastic/eui';
import type { Binding } from '../../core/internal';

const isInMap = ({ outer }: Binding): boolean => !!outer.parent?.parent?.entry.keyConfig;

/** A binding's label, else its key. A row and the whole data have no key. */
export const labelOf = (binding: Binding): string | undefined =>
  binding.entry.config.label ??
  (binding.node.isElement || isInMap(binding) || !binding.node.parent ? undefined : binding.node.key || '""');

/** Like `labelOf`, for what must have a name. */
export function useName(binding: Binding): string {
  const [key, value] = useEuiI18n<string[]>(['hookfields.keyValue.key', 'hookfields.keyValue.value'], ['Key', 'Value']);
  return labelOf(binding) ?? (binding.node.key === 'key' ? key! : value!);
}

/** A group draws a heading if it has a label, folds, or is one of some keys that can be added or given another shape. */
export function headingOf(binding: Binding): string | undefined {
  const { entry, outer } = binding;
  // A step has the wizard's own heading.
  if (outer.parent?.entry.isStepped) return;
  if (entry.isCollapsed) return entry.config.label ?? outer.name;
  return outer.entry.optional || outer.entry.branches ? labelOf(binding) : entry.config.label;
}
