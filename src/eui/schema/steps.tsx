import { EuiButton, EuiButtonEmpty, EuiFlexGroup, EuiSpacer, EuiStepsHorizontal, useEuiI18n } from '@elastic/eui';
import type { ReactElement } from 'react';
import { type Binding, type TreeNode } from '../../core/internal';
import { useStore } from '../../react/form-context';
import { usePosition } from './subscriptions';

/** A section has no place of its own in the data. */
const placesOf = ({ entry, children, node }: Binding): TreeNode[] =>
  entry['~kind'] === 'section' ? children.flatMap(placesOf) : [node];

/** A group's entries, one at a time. Going forward first validates the step that is left. */
export function Steps({
  binding,
  draw,
}: {
  binding: Binding;
  draw: (binding: Binding) => ReactElement;
}): ReactElement | null {
  const store = useStore(undefined, 'SchemaFields');
  const steps = binding.children.filter(({ isShown }) => isShown);
  const [position, setPosition] = usePosition(steps, 1);
  const [back, next] = useEuiI18n<string[]>(['hookfields.schema.back', 'hookfields.schema.next'], ['Back', 'Next']);
  const step = steps[position];
  if (!step) return null;

  const goTo = async (target: number) => {
    const findInvalid = () => store.invalidControls().filter(({ node }) => step.holds(node));
    const invalid = target > position ? await store.validation.validate({}, findInvalid, placesOf(step)) : [];
    if (invalid.length) invalid.some((control) => store.host.focus(control));
    else setPosition(target);
  };
  return (
    <>
      <EuiStepsHorizontal
        // At this size a step shows no number, which EUI's name for it would not match for speech input.
        size="xs"
        steps={steps.map(({ entry, name }, index) => ({
          // Or a click would submit the form.
          type: 'button',
          title: entry.config.label ?? name,
          status: index === position ? 'current' : index < position ? 'complete' : 'incomplete',
          onClick: () => void goTo(index),
        }))}
      />
      <EuiSpacer />
      {draw(step)}
      <EuiSpacer />
      <EuiFlexGroup gutterSize="s" responsive={false}>
        {position > 0 && <EuiButtonEmpty onClick={() => goTo(position - 1)}>{back}</EuiButtonEmpty>}
        {position < steps.length - 1 && <EuiButton onClick={() => goTo(position + 1)}>{next}</EuiButton>}
      </EuiFlexGroup>
    </>
  );
}
