import { EuiDescribedFormGroup } from '@elastic/eui';
import type { ComponentType, ReactElement, ReactNode } from 'react';
import { withEmptyValue } from '../react/use-field';
import { emptyValueOf, type AnyWidgetProps } from './create-picker';

export interface FormRowProps extends AnyWidgetProps {
  /** The heading. Text is wrapped in `titleTag`; an element is drawn as it is. */
  title?: string | ReactElement;
  /** Says what the field is for. */
  description?: ReactNode;
  /** The heading's level: `h3` by default. */
  titleTag?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6';
  /** What to describe. With a `field` or a `path`, it is drawn after that field's widget. */
  children?: ReactNode;
}

/** Makes `FormRow` and `getFormRow` around a component that picks widgets. */
export function createFormRow(picker: object) {
  const Picker = picker as ComponentType<AnyWidgetProps>;
  const getFormRow = (preset: FormRowProps): ComponentType<FormRowProps> =>
    withEmptyValue(
      function FormRow(given: FormRowProps) {
        const { title, description, titleTag: Title = 'h3', children, ...props } = { ...preset, ...given };
        return (
          <EuiDescribedFormGroup
            title={typeof title === 'object' ? title : <Title>{title}</Title>}
            description={description}
            fullWidth={props.fullWidth !== false}
          >
            {!!(props.field ?? props.path) && <Picker {...props} />}
            {children}
          </EuiDescribedFormGroup>
        );
      },
      (config, props) => emptyValueOf(picker, { ...preset, ...(props as object) }, config),
    );
  return { FormRow: getFormRow({}), getFormRow };
}
