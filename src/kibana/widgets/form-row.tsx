import { EuiDescribedFormGroup, EuiTitle } from '@elastic/eui';
import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { Loose } from '../../core/internal';
import { emptyValueOf } from '../../eui/create-picker';
import { withEmptyValue } from '../../react/use-field';
import { Field } from './field';
import type { WidgetProps } from './row';

interface FormRowProps {
  /** Text or a `FormattedMessage` is wrapped in `titleTag`. Any other element is drawn as it is. */
  title?: string | ReactElement;
  description?: ReactNode;
  /** The heading's level: `h4` by default. */
  titleTag?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6';
  /** Drawn instead of the widget of `field`. */
  children?: ReactNode;
  /** Any other prop goes to that widget. */
  [prop: string]: Loose;
}

const isText = (title: FormRowProps['title']) =>
  typeof title !== 'object' || (title.type as ComponentType).name === 'FormattedMessage';

/** Makes a `FormRow` with some of its props already set. */
export const getFormRow = (preset: FormRowProps): ((props: FormRowProps) => ReactElement) =>
  withEmptyValue(
    function FormRow(given: FormRowProps) {
      const { title, description, titleTag: Heading = 'h4', children, ...props } = { ...preset, ...given };
      const heading = (
        <EuiTitle size="s">
          <Heading>{title}</Heading>
        </EuiTitle>
      );
      return (
        <EuiDescribedFormGroup
          title={isText(title) ? heading : (title as ReactElement)}
          description={description}
          fullWidth
        >
          {children || ('field' in props && props.field ? <Field {...(props as WidgetProps)} /> : null)}
        </EuiDescribedFormGroup>
      );
    },
    (config, props) => emptyValueOf(Field, props, config),
  );

/** A title and a description beside a field, or beside any children. */
export const FormRow = /* @__PURE__ */ getFormRow({});
