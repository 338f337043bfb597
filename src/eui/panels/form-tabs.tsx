import { EuiNotificationBadge, EuiSpacer, EuiTab, EuiTabs, useEuiI18n, type EuiTabsProps } from '@elastic/eui';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { Panel, useErrorCounts, usePanels, type FormPanel, type Panels, type PanelsProps } from './panels';

export interface FormTabsProps extends PanelsProps {
  /** The tabs, in order: `{ id, name, content }`. */
  tabs: readonly FormPanel[];
  /** Props for the `EuiTabs`, such as `size` and `bottomBorder`. */
  euiTabsProps?: Omit<EuiTabsProps, 'children'>;
  /** Places the strip and the panels, as in a flyout's header and body. By default one stands above the other. */
  children?: (parts: { strip: ReactElement; panels: ReactElement }) => ReactNode;
}

function ErrorCount({ count }: { count: number }): ReactElement {
  const one = useEuiI18n('hookfields.tabs.error', '1 error');
  const many = useEuiI18n('hookfields.tabs.errors', '{count} errors', { count });
  return (
    <EuiNotificationBadge role="img" aria-label={count === 1 ? one : many}>
      {count}
    </EuiNotificationBadge>
  );
}

function Strip({ of: panels, tabs, euiTabsProps }: FormTabsProps & { of: Panels }): ReactElement {
  const { position, select, elementId } = panels;
  const counts = useErrorCounts(panels, tabs);
  const onKeyDown = ({ key, currentTarget }: KeyboardEvent<HTMLElement>, from: number) => {
    const forward = getComputedStyle(currentTarget).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: from + forward, ArrowLeft: from - forward, Home: 0, End: -1 }[key];
    if (to === undefined) return false;
    const index = (to + tabs.length) % tabs.length;
    select(tabs[index]!.id);
    (currentTarget.parentElement!.children[index] as HTMLElement).focus();
    return true;
  };
  return (
    <EuiTabs {...euiTabsProps}>
      {tabs.map(({ id, name }, index) => (
        <EuiTab
          key={id}
          id={`${elementId(id)}-tab`}
          aria-controls={elementId(id)}
          isSelected={index === position}
          tabIndex={index === position ? 0 : -1}
          onClick={() => select(id)}
          onKeyDown={(event: KeyboardEvent<HTMLElement>) => onKeyDown(event, index) && event.preventDefault()}
          append={counts[index] ? <ErrorCount count={counts[index]} /> : undefined}
        >
          {name}
        </EuiTab>
      ))}
    </EuiTabs>
  );
}

/**
 * Tabs for the parts of one form. A tab that is not shown, or was never opened, is still validated and submitted. Each
 * counts its errors, and going to an error opens its tab.
 *
 * @example
 * <FormTabs tabs={[{ id: 'general', name: 'General', content: <General /> }, …]} />
 */
export function FormTabs({ children, ...props }: FormTabsProps): ReactElement {
  const state = usePanels('FormTabs', props.tabs, props);
  const strip = <Strip of={state} {...props} />;
  const panels = (
    <>
      {props.tabs.map((tab, index) => (
        <Panel
          key={tab.id}
          of={state}
          panel={tab}
          isShown={index === state.position}
          role="tabpanel"
          aria-labelledby={`${state.elementId(tab.id)}-tab`}
        />
      ))}
    </>
  );
  if (children) return <>{children({ strip, panels })}</>;
  return (
    <>
      {strip}
      <EuiSpacer />
      {panels}
    </>
  );
}
