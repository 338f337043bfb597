import { EuiFormRow, type EuiFormRowProps } from '@elastic/eui';
import { useEffect, useId, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import type { Loose } from '../../core/internal';
import { twoWayWidget } from '../../eui/two-way-widget';
import { getFieldValidityAndErrorMessage } from '../helpers/field-validity';
import type { FieldHook } from '../types';

export interface WidgetProps {
  field: FieldHook<Loose>;
  /** Props for the EUI control. They replace the widget's own, handlers too. */
  euiFieldProps?: Record<string, Loose>;
  /** The id of another element that describes the control. */
  idAria?: string;
  isDisabled?: boolean;
  /** Any other prop goes to the `EuiFormRow`, and replaces what the field says. */
  [prop: string]: Loose;
}

export type KibanaWidget = (props: WidgetProps) => ReactElement | null;

/** `empty` gives the value of a field that has no default, where the control cannot draw `''`. */
export const widget = (name: string, View: (props: WidgetProps) => ReactNode, empty?: () => unknown): KibanaWidget =>
  twoWayWidget<unknown, WidgetProps>(name, View, empty) as unknown as KibanaWidget;

export const isInvalid = (field: FieldHook): boolean => getFieldValidityAndErrorMessage(field).isInvalid;

interface RowProps extends Pick<EuiFormRowProps, 'label' | 'labelAppend' | 'labelType' | 'error' | 'isInvalid'> {
  /** The widget's props. */
  of: WidgetProps;
  children: ReactElement;
}

/** The row around a control. The control is its only child, so that EUI ties the two together. */
export function Row({ of: { field, euiFieldProps: _, idAria, ...given }, ...own }: RowProps): ReactElement {
  const ownId = useId();
  const id: string = given.id ?? ownId;
  const { ref, helpText } = field;
  // The row takes no ref. A form from the main entry needs the element, to focus it after a failed submit.
  useEffect(() => ref?.(document.getElementById(`${id}-row`)), [ref, id]);
  const onBlur = (event: FocusEvent) => {
    if (!event.currentTarget.contains(event.relatedTarget)) field.onBlur?.();
    given.onBlur?.(event);
  };
  const { isInvalid, errorMessage } = getFieldValidityAndErrorMessage(field);
  const props = {
    label: field.label,
    helpText: typeof helpText === 'function' ? helpText() : helpText,
    error: errorMessage,
    isInvalid,
    fullWidth: true,
    describedByIds: idAria ? [idAria] : undefined,
    ...own,
    ...given,
  };
  return (
    <EuiFormRow {...(props as EuiFormRowProps)} id={id} onBlur={onBlur}>
      {own.children}
    </EuiFormRow>
  );
}
