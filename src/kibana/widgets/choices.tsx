import {
  EuiButtonGroup,
  EuiCheckableCard,
  EuiPanel,
  EuiRadioGroup,
  EuiSelect,
  EuiSelectable,
  EuiSpacer,
  EuiSuperSelect,
} from '@elastic/eui';
import { Fragment, useId, type ChangeEvent, type ReactNode } from 'react';
import { isInvalid, Row, widget, type WidgetProps } from './row';

// The choices come in `euiFieldProps.options`, in the shape that EUI's control takes.

/** EUI passes more than the choice to its handlers. */
const choose =
  ({ field }: WidgetProps) =>
  (choice: unknown) =>
    field.setValue(choice);

const selectProps = ({ field }: WidgetProps) => ({
  options: [],
  isInvalid: isInvalid(field),
  fullWidth: true,
  'data-test-subj': 'select',
});

const buttonGroupProps = ({ field }: WidgetProps) => ({
  options: [],
  legend: field.label ?? '',
  isFullWidth: true,
  'data-test-subj': 'button-group',
});

/** Holds text, even if its options are numbers. */
export const SelectField = /* @__PURE__ */ widget('SelectField', (props) => (
  <Row of={props}>
    <EuiSelect
      {...selectProps(props)}
      value={props.field.value ?? ''}
      onChange={({ target }: ChangeEvent<HTMLSelectElement>) => props.field.setValue(target.value)}
      hasNoInitialSelection
      {...props.euiFieldProps}
    />
  </Row>
));

export const SuperSelectField = /* @__PURE__ */ widget('SuperSelectField', (props) => (
  <Row of={props}>
    <EuiSuperSelect
      {...selectProps(props)}
      valueOfSelected={props.field.value}
      onChange={choose(props)}
      {...props.euiFieldProps}
    />
  </Row>
));

export const RadioGroupField = /* @__PURE__ */ widget('RadioGroupField', function RadioGroupView(props) {
  const name = useId();
  const own = { options: [], idSelected: props.field.value, onChange: choose(props) };
  return (
    <Row of={props}>
      <EuiRadioGroup name={name} {...own} data-test-subj="input" {...props.euiFieldProps} />
    </Row>
  );
});

export const ButtonGroupField = /* @__PURE__ */ widget('ButtonGroupField', (props) => (
  <Row of={props}>
    <EuiButtonGroup
      {...buttonGroupProps(props)}
      type="single"
      idSelected={props.field.value}
      onChange={choose(props)}
      {...props.euiFieldProps}
    />
  </Row>
));

/** Holds `{ [id]: boolean }`. */
export const MultiButtonGroupField = /* @__PURE__ */ widget('MultiButtonGroupField', (props) => {
  const chosen: Record<string, boolean> = props.field.value || {};
  return (
    <Row of={props}>
      <EuiButtonGroup
        {...buttonGroupProps(props)}
        type="multi"
        idToSelectedMap={chosen}
        onChange={(id: string) => props.field.setValue({ ...chosen, [id]: !chosen[id] })}
        {...props.euiFieldProps}
      />
    </Row>
  );
});

/** Holds EUI's selectable options themselves: `{ label, checked? }[]`. */
export const MultiSelectField = /* @__PURE__ */ widget(
  'MultiSelectField',
  (props) => (
    <Row of={props}>
      <EuiSelectable
        options={props.field.value || []}
        onChange={choose(props)}
        height={300}
        data-test-subj="select"
        {...props.euiFieldProps}
      >
        {(list, search) => (
          <EuiPanel paddingSize="s" hasShadow={false}>
            {search}
            {list}
          </EuiPanel>
        )}
      </EuiSelectable>
    </Row>
  ),
  () => [],
);

interface Card {
  value: string;
  label: ReactNode;
  children?: ReactNode;
  'data-test-subj'?: string;
}

/** Its choices are in the `options` prop: `{ value, label, children }[]`. */
export const CardRadioGroupField = /* @__PURE__ */ widget('CardRadioGroupField', function CardsView(given) {
  const { options = [], ...props } = given;
  const { field, isDisabled } = props;
  const name = useId();
  return (
    <Row of={props} labelType="legend">
      <div>
        {options.map((card: Card, index: number) => (
          <Fragment key={card.value}>
            <EuiCheckableCard
              id={`${name}-${index}`}
              name={name}
              label={card.label}
              value={card.value}
              checked={card.value === field.value}
              disabled={isDisabled}
              onChange={() => field.setValue(card.value)}
              data-test-subj={card['data-test-subj']}
            >
              {card.children}
            </EuiCheckableCard>
            <EuiSpacer size="s" />
          </Fragment>
        ))}
      </div>
    </Row>
  );
});
