import { EuiButton, EuiButtonEmpty, EuiFlexGroup, EuiSpacer, EuiStepsHorizontal, useEuiI18n } from '@elastic/eui';
import { useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { Control, Store } from '../../core/internal';
import { isEnterToSubmit } from '../../react/form-element/handlers';
import { navigationOf } from '../../react/reveal/navigation';
import { standsIn, type Region } from '../../react/reveal/region';
import { useAfterDraw } from '../../react/reveal/use-after-draw';
import { Panel, useErrorCounts, usePanels, type FormPanel, type Panels, type PanelsProps } from './panels';

/** A step. Its name is text, since it also names the step for a screen reader. */
export interface FormStep extends FormPanel {
  /** Its title. */
  name: string;
}

export interface FormStepsProps extends PanelsProps {
  /** The steps, in order: `{ id, name, content }`. */
  steps: readonly FormStep[];
  /** Drawn in place of Next at the last step, such as a `SubmitButton`. */
  finish?: ReactNode;
  /** Places the strip, the panels and the buttons, as in a flyout. By default they stand one above the other. */
  children?: (parts: { strip: ReactElement; panels: ReactElement; buttons: ReactElement }) => ReactNode;
}

/** Validates a step, and gives its controls that have an error. */
async function check(store: Store, region: Region | undefined): Promise<Control[]> {
  const isInside = (control: Control) => !!region && standsIn(control, region);
  const places = [...store.values.live.items].filter(isInside).map(({ node }) => node);
  return store.validation.validate({}, () => store.invalidControls().filter(isInside), places);
}

function Strip(props: { of: Panels; steps: readonly FormStep[]; onGo: (position: number) => void }): ReactElement {
  const { position } = props.of;
  const counts = useErrorCounts(props.of, props.steps);
  const statusAt = (index: number) =>
    index === position ? 'current' : counts[index] ? 'danger' : index < position ? 'complete' : 'incomplete';
  return (
    <EuiStepsHorizontal
      // At this size a step shows no number, which EUI's name for it would not match for speech input.
      size="xs"
      steps={props.steps.map(({ name }, index) => ({
        title: name,
        // EUI gives the button no type, so it would submit the form.
        type: 'button',
        status: statusAt(index),
        onClick: () => props.onGo(index),
      }))}
    />
  );
}

/**
 * The parts of one form, one after another. A step is checked before the next is shown, and Enter goes on to the next.
 * Every step is validated and submitted, opened or not, and going to an error opens its step.
 *
 * @example
 * <FormSteps steps={[{ id: 'schedule', name: 'Schedule', content: <Schedule /> }, …]} finish={<SubmitButton />} />
 */
export function FormSteps({ steps, finish, children, ...props }: FormStepsProps): ReactElement {
  const state = usePanels('FormSteps', steps, props);
  const { store, position, regions, select, elementId } = state;
  const [back, next] = useEuiI18n<string[]>(['hookfields.steps.back', 'hookfields.steps.next'], ['Back', 'Next']);
  const afterDraw = useAfterDraw();
  const lastMove = useRef(0);
  const hasNext = position < steps.length - 1;

  const go = async (target: number) => {
    const move = ++lastMove.current;
    for (const { id } of steps.slice(position, target)) {
      const invalid = await check(store, regions.get(id));
      // The person has gone elsewhere while a rule was on its way.
      if (move !== lastMove.current) return;
      if (invalid.length) return navigationOf(store).goToFirst(invalid);
    }
    const { id } = steps[target]!;
    if (select(id)) afterDraw(() => document.getElementById(elementId(id))?.focus());
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    if (!hasNext || !isEnterToSubmit(event)) return;
    event.preventDefault();
    void go(position + 1);
  };

  const strip = <Strip of={state} steps={steps} onGo={go} />;
  const panels = (
    <>
      {steps.map((step, index) => (
        <Panel
          key={step.id}
          of={state}
          panel={step}
          isShown={index === position}
          role="group"
          aria-label={step.name}
          tabIndex={-1}
          style={{ outline: 'none' }}
          onKeyDown={onKeyDown}
        />
      ))}
    </>
  );
  const buttons = (
    <EuiFlexGroup gutterSize="s" responsive={false}>
      {position > 0 && <EuiButtonEmpty onClick={() => go(position - 1)}>{back}</EuiButtonEmpty>}
      {hasNext && <EuiButton onClick={() => go(position + 1)}>{next}</EuiButton>}
      {!hasNext && finish}
    </EuiFlexGroup>
  );
  if (children) return <>{children({ strip, panels, buttons })}</>;
  return (
    <>
      {strip}
      <EuiSpacer />
      {panels}
      <EuiSpacer />
      {buttons}
    </>
  );
}
