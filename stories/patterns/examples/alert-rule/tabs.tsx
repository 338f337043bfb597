import { useFieldValue, type FormHook } from 'hookfields';
import {
  ArrayRows,
  ComboBoxField,
  NumberField,
  SecretField,
  SelectField,
  TableRows,
  TextField,
  ToggleField,
  UnitField,
} from 'hookfields/eui';
import { eachItem, email, required, url } from 'hookfields/validators';
import { MessageField } from './message-field';
import type { AlertRule } from './server';

interface Props {
  form: FormHook<AlertRule>;
}

export const General = ({ form }: Props) => (
  <>
    <TextField form={form} path="name" label="Name" validations={[required()]} />
    <ComboBoxField form={form} path="tags" label="Tags" />
    <UnitField form={form} path="interval" label="Check every" validations={[required()]} />
    <ToggleField form={form} path="isEnabled" label="Enabled" />
  </>
);

export const Conditions = ({ form }: Props) => (
  <TableRows
    form={form}
    path="conditions"
    label="Fire when all of these hold"
    itemLabel="condition"
    min={1}
    columns={[
      { key: 'field', label: 'Field', width: '45%', validations: [required()] },
      {
        key: 'operator',
        label: 'Is',
        component: SelectField,
        options: ['above', 'below'],
        defaultValue: 'above',
        validations: [required()],
      },
      { key: 'threshold', label: 'Threshold', component: NumberField, validations: [required()] },
    ]}
  />
);

function Action({ form, path }: Props & { path: `actions[${number}]` }) {
  const type = useFieldValue(`${path}.type`, { form });
  const hasToken = useFieldValue(`${path}.hasToken`, { form });
  return (
    <>
      <SelectField
        form={form}
        path={`${path}.type`}
        label="Type"
        options={[
          { value: 'email', label: 'Email' },
          { value: 'webhook', label: 'Webhook' },
        ]}
        defaultValue="email"
        validations={[required()]}
      />
      {type === 'email' && (
        <ComboBoxField form={form} path={`${path}.to`} label="To" validations={[required(), eachItem(email())]} />
      )}
      {type === 'webhook' && (
        <>
          <TextField form={form} path={`${path}.url`} label="URL" validations={[required(), url()]} />
          <SecretField form={form} path={`${path}.token`} label="Token" isSet={hasToken} />
        </>
      )}
      <MessageField form={form} path={`${path}.message`} label="Message" variables={['rule', 'value']} />
    </>
  );
}

export const Actions = ({ form }: Props) => (
  <ArrayRows form={form} path="actions" itemLabel="action" canMove={false} omitOnDuplicate={['id', 'hasToken']}>
    {({ path }) => <Action form={form} path={path} />}
  </ArrayRows>
);
