import { EuiI18n, EuiLoadingSpinner, EuiTextColor } from '@elastic/eui';
import { useId, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { declaredRules, isBlocking, pick, visibleErrors, type ValidationError } from '../core/internal';
import { controlOf } from './entered';
import { useSteadyRow } from './steady-row';
import type { PlaceholderProps, ViewProps, WithEuiProps } from './widget-props';

/** What ties a control to its row. */
export interface RowState {
  /** The id that the label points at. */
  id: string;
  /** The label, for a control that draws its own. */
  label: ReactNode;
  /** An error is shown. */
  isInvalid: boolean;
  /** One of the field's rules is `required`. */
  isRequired: boolean;
  /** A rule's answer is on its way. */
  isLoading: boolean;
  /** From `isDisabled`. */
  disabled: boolean | undefined;
  /** From `isReadOnly`. */
  readOnly: boolean | undefined;
  /** From the widget's prop, or from `WidgetDefaults`. */
  compressed: boolean | undefined;
  /** From the widget's prop, or from `WidgetDefaults`. */
  fullWidth: boolean | undefined;
  /** From the widget's prop. */
  placeholder: string | undefined;
  /** For the element that gets the focus. */
  aria: {
    'aria-describedby'?: string;
    'aria-invalid': boolean;
    'aria-required'?: true;
    'aria-busy'?: true;
    'aria-label'?: string;
  };
}

export type InputProps = Omit<RowState, 'label' | 'isRequired' | 'aria'> & RowState['aria'];

/** A row's state as the props of EUI's text-like controls, such as `EuiFieldText`. */
export const inputProps = ({ label: _label, isRequired: _isRequired, aria, ...state }: RowState): InputProps => ({
  ...state,
  ...aria,
});

export interface FieldRowProps {
  /** The widget's props. Those that are meant for the row are taken from them. */
  of: ViewProps;
  /**
   * How the control gets its name: from the row's label, by default; by drawing the label itself (`inline`); from a
   * legend (`group`, `radiogroup`); or by its own means (`detached`).
   */
  naming?: 'inline' | 'group' | 'radiogroup' | 'detached';
  /** The control has no spinner of its own. */
  needsSpinner?: boolean;
  /** The control's role allows no `aria-required`, so its description says it instead. */
  describesRequired?: boolean;
  /** Decides which errors are shown. */
  shows?: (error: ValidationError) => boolean;
  /** One more line to show as a warning. */
  notice?: string;
  /** Draws the control. */
  children: (row: RowState) => ReactNode;
}

const ROW_PROPS = /^(data-|(display|fullWidth|hasEmptyLabelSpace|className|css|style)$)/;

function Message({ error }: { error: ValidationError }): ReactNode {
  if (typeof error.item !== 'string') return error.message;
  return (
    <>
      <strong>{error.item}</strong>: <span>{error.message}</span>
    </>
  );
}

/** The row that every widget shares: label, help, error, warning and pending state. */
export function FieldRow({
  of: props,
  naming,
  needsSpinner,
  describesRequired,
  shows,
  notice,
  children,
}: FieldRowProps): ReactElement {
  const { field, label = field.label, labelAppend = field.labelAppend, helpText = field.helpText, isDisabled } = props;
  const { euiFieldProps, placeholder } = props as PlaceholderProps & WithEuiProps<PlaceholderProps & { id: string }>;
  const ownId = useId();
  const id = euiFieldProps?.id ?? props.id ?? ownId;

  const shown = visibleErrors(field).filter((error) => shows?.(error) ?? true);
  const errors: ReactNode[] = shown.filter(isBlocking).map((error) => <Message error={error} />);
  if (!errors.length && props.isInvalid && props.error) errors.push(props.error);
  const isInvalid = errors.length > 0 || !!props.isInvalid;
  const warnings = [...shown.filter((error) => !isBlocking(error)), ...(notice ? [{ message: notice }] : [])];
  const help: ReactNode[] = [
    ...warnings.map((warning) => (
      <EuiTextColor color="warning" role="status">
        <strong>
          <EuiI18n token="hookfields.row.warning" default="Warning:" />
        </strong>{' '}
        <span>
          <Message error={warning} />
        </span>
      </EuiTextColor>
    )),
    ...[typeof helpText === 'function' ? helpText() : helpText].flat().filter(Boolean),
  ];

  const control = controlOf(field);
  const isRequired =
    !!control && declaredRules(control, 'field').some((rule) => rule.isRequired && rule.isBlocking !== false);
  const isRequiredDescribed = isRequired && describesRequired;
  const describedBy = [
    ...errors.map((_, index) => `${id}-error-${index}`),
    ...help.map((_, index) => `${id}-help-${index}`),
    isRequiredDescribed && `${id}-required`,
    props.idAria,
    ...(props.describedByIds ?? []),
  ];
  const aria: RowState['aria'] = {
    'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
    'aria-invalid': isInvalid,
    'aria-required': (isRequired && !describesRequired) || undefined,
    'aria-busy': field.isValidating || undefined,
    'aria-label': props['aria-label'] ?? (label ? undefined : field.path),
  };
  const row: RowState = {
    id,
    label,
    isInvalid,
    isRequired,
    isLoading: field.isValidating,
    disabled: isDisabled,
    readOnly: props.isReadOnly || undefined,
    compressed: props.compressed,
    fullWidth: props.fullWidth,
    placeholder: euiFieldProps?.placeholder ?? placeholder,
    aria,
  };
  const isGroup = naming === 'group' || naming === 'radiogroup';

  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent) => {
    // The control's own popover is in a portal, outside the row.
    const panel = relatedTarget?.closest?.('[data-popover-panel]');
    if (!currentTarget.contains(relatedTarget) && (!panel || panel.contains(currentTarget))) field.onBlur?.();
  };

  return useSteadyRow(
    {
      id,
      label: naming === 'inline' ? undefined : label,
      labelAppend,
      hasChildLabel: !naming,
      helpText: help.length ? help : undefined,
      error: errors.length ? errors : undefined,
      isInvalid,
      isDisabled,
      ...pick(props, (key) => ROW_PROPS.test(key)),
      ...(isGroup && {
        labelType: 'legend',
        role: naming,
        'aria-labelledby': label ? `${id}-label` : undefined,
        'aria-readonly': naming === 'radiogroup' ? row.readOnly : undefined,
        ...aria,
      }),
    },
    <div
      ref={field.ref}
      aria-disabled={isDisabled || undefined}
      onBlur={onBlur}
      style={needsSpinner ? { position: 'relative' } : undefined}
    >
      {children(row)}
      {needsSpinner && field.isValidating && (
        <EuiLoadingSpinner size="m" style={{ position: 'absolute', top: 2, insetInlineEnd: 2 }} />
      )}
      {isRequiredDescribed && (
        <span hidden id={`${id}-required`}>
          <EuiI18n token="hookfields.row.required" default="Required" />
        </span>
      )}
    </div>,
  );
}
