import { EuiSpacer } from '@elastic/eui';
import { Form, joinPath, useForm } from 'hookfields';
import { ArrayRows, ErrorSummary, FormInspector, SubmitButton } from 'hookfields/eui';
import { widgetOf } from '../support/widget-lookup';
import { isRows, type Plan, type PlannedField } from './plan';

function drawField({ widget, name, label, props, rules }: PlannedField, path: string) {
  const Widget = widgetOf({ name: widget });
  const validations = rules.map(({ value }) => value);
  return <Widget key={`${widget} ${name}`} {...props} path={path} label={label} validations={validations} />;
}

/** The form that `writeComponent` writes, to try. */
export function Preview({ plan }: { plan: Plan }) {
  const { form } = useForm();
  return (
    <Form form={form}>
      <ErrorSummary />
      {plan.entries.map((entry) =>
        isRows(entry) ? (
          <ArrayRows key={entry.name} path={joinPath(entry.name)} label={entry.label}>
            {(item) => entry.fields.map((field) => drawField(field, item.path + joinPath('_', field.name).slice(1)))}
          </ArrayRows>
        ) : (
          drawField(entry, joinPath(entry.name))
        ),
      )}
      <EuiSpacer />
      <SubmitButton>Save</SubmitButton>
      <EuiSpacer />
      <FormInspector />
    </Form>
  );
}
