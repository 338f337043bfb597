import { useFieldValue, useFormContext, type ValidationFunc } from 'hookfields';
import { ArrayRows, ComboBoxField, NumberField, SelectField, TextField } from 'hookfields/eui';
import { required, uniqueInRows, warning } from 'hookfields/validators';
import { faultInName, ROWS, type Design } from './design';
import { makeRule, type KnownRule } from './rules';
import { WIDGETS, type KnownWidget } from './widgets';

type EntryPath = `entries[${number}]`;
type FieldPath = EntryPath | `${EntryPath}.fields[${number}]`;

const FIELDS = [...WIDGETS.values()].map(({ example }) => ({
  value: example.name,
  label: `${example.name}: ${example.asksFor}`,
}));
const ENTRIES = [...FIELDS, { value: ROWS, label: `${ROWS}: rows of several fields` }];

const isRepeated = warning(uniqueInRows({ message: 'Another field has this, so a number is added to it.' }));

const isName: ValidationFunc = ({ value }) => {
  const message = faultInName(String(value));
  return message ? { message } : undefined;
};

function ArgumentField({ path, rule }: { path: FieldPath; rule: KnownRule }) {
  const { name, kind, usual } = rule.parameter!;
  const isUsable: ValidationFunc = ({ value }) => {
    try {
      makeRule(rule, value as string | number);
    } catch (error) {
      return { message: (error as Error).message };
    }
  };
  const props = { path: `${path}.arguments.${rule.name}`, label: `${rule.name}: ${name}`, validations: [isUsable] };
  return kind === 'number' ? (
    <NumberField {...props} defaultValue={Number(usual)} />
  ) : (
    <TextField {...props} defaultValue={String(usual)} />
  );
}

function RuleFields({ path, widget: { example, rules } }: { path: FieldPath; widget: KnownWidget }) {
  const form = useFormContext<Design>();
  const chosen = useFieldValue(`${path}.rules`, { form }) ?? [];
  const areOffered: ValidationFunc = ({ value }) => {
    const misfits = (value as string[]).filter((name) => !rules.has(name));
    return misfits.length
      ? { message: `Remove what does not apply to a ${example.name}: ${misfits.join(', ')}.` }
      : undefined;
  };
  return (
    <>
      <ComboBoxField
        form={form}
        path={`${path}.rules`}
        label="Validators"
        options={[...rules.keys()]}
        isFreeEntry={false}
        validations={[areOffered]}
        validationData={example.name}
      />
      {chosen.map(
        (name) => rules.get(name)?.parameter && <ArgumentField key={name} path={path} rule={rules.get(name)!} />,
      )}
    </>
  );
}

/** The settings of one field, or of some rows. */
export function FieldEditor({ path, isInRow }: { path: FieldPath; isInRow?: boolean }) {
  const form = useFormContext<Design>();
  const name = useFieldValue(`${path}.widget`, { form });
  const widget = WIDGETS.get(name ?? '');
  return (
    <>
      <SelectField
        form={form}
        path={`${path}.widget`}
        label="Widget"
        options={isInRow ? FIELDS : ENTRIES}
        config={{ defaultValue: 'TextField', validations: [required()] }}
      />
      <TextField
        form={form}
        path={`${path}.label`}
        label="Label"
        placeholder={widget?.example.props.label ?? 'Rows'}
        validations={[isRepeated]}
      />
      <TextField
        form={form}
        path={`${path}.name`}
        label="Name in the data"
        placeholder="From the label"
        validations={[isName, isRepeated]}
      />
      {widget?.hasOptions && (
        <ComboBoxField form={form} path={`${path}.options`} label="Options" placeholder="Those of the example" />
      )}
      {!!widget?.rules.size && <RuleFields path={path} widget={widget} />}
      {name === ROWS && (
        <div style={{ flexBasis: '100%', minWidth: 0 }}>
          <ArrayRows form={form} path={`${path as EntryPath}.fields`} label="In each row" itemLabel="row field" min={1}>
            {(item) => <FieldEditor path={item.path} isInRow />}
          </ArrayRows>
        </div>
      )}
    </>
  );
}
