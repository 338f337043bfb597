// A comment that starts with "error:" gives the words with which the compiler must refuse the next line.
import {
  Form,
  group,
  map,
  rows,
  section,
  variant,
  type InferData,
  UseArray,
  useField,
  UseField,
  useForm,
  useFormData,
  type FieldHook,
  type FormHook,
  type FormSchema,
  type ValueAt,
} from 'hookfields';
import {
  ArrayRows,
  CheckBoxGroupField,
  CodeEditorField,
  ComboBoxField,
  createWidget,
  DateRangeField,
  DualRangeField,
  Field,
  NumberField,
  SecretField,
  SelectField,
  TextField,
  TimeRangeField,
  ToggleField,
  type Option,
} from 'hookfields/eui';
import { required } from 'hookfields/validators';
import { expectTypeOf } from 'vitest';

interface Tree {
  name: string;
  children: Tree[];
}

interface Data {
  name: string;
  age?: number | null;
  owner?: { email: string };
  users: { name: string; tags: string[] }[];
  auth: { kind: 'basic'; user: string } | { kind: 'token'; expires: number };
  limits: Record<string, number>;
  settings: { 'cluster.name': string };
  pair: [string, number];
  tree: Tree;
  since: Date;
  tier: 'hot' | 'cold';
  spare?: 'hot' | 'cold';
  tiers?: ('hot' | 'cold')[];
  window?: { start: string; end: string };
  nodes: [number, number];
  token?: string | null;
}

declare const form: FormHook<Data>;
declare const Stars: (props: { field: FieldHook<number> }) => null;

expectTypeOf<ValueAt<Data, 'owner.email'>>().toEqualTypeOf<string>();
expectTypeOf<ValueAt<Data, 'auth.expires'>>().toEqualTypeOf<number>();
expectTypeOf<ValueAt<Data, 'limits["a.b"]'>>().toEqualTypeOf<number>();
expectTypeOf<ValueAt<Data, 'pair[1]'>>().toEqualTypeOf<number>();
expectTypeOf<ValueAt<Data, 'users.0.tags[2]'>>().toEqualTypeOf<string>();
expectTypeOf<ValueAt<Data, 'tree.children[0].children[1].children[2].name'>>().toEqualTypeOf<string>();

export const accepted = [
  <Form form={form} />,
  <TextField form={form} path="owner.email" validations={[required(), ({ value }) => void value.trim()]} />,
  <TextField form={form} path="auth.user" />,
  <TextField form={form} path='settings["cluster.name"]' />,
  <NumberField form={form} path="age" />,
  <NumberField form={form} path="limits.anything" />,
  <TextField path="any string goes with no form" />,
  <TextField form={form} path="age" serializer={Number} />,
  <TextField form={form} path="age" serializer={(text) => text.length} />,
  <UseField form={form} path="age" component={TextField} config={{ serializer: (text) => text.length }} />,
  <UseField form={form} path="age" component={Stars} />,
  <UseField form={form} path="name">
    {({ value }) => value.toUpperCase()}
  </UseField>,
  <ArrayRows form={form} path="users">
    {(item) => <ComboBoxField form={form} path={`${item.path}.tags`} />}
  </ArrayRows>,
];

export const refused = [
  // error: The form's data has nothing at nmae
  <TextField form={form} path="nmae" />,
  // error: The form's data has nothing at owner.phone
  <UseField form={form} path="owner.phone" />,
  // error: 'lable' does not exist
  <UseField form={form} path="name" config={{ lable: 'Name' }} />,
  // error: The form's data has nothing at settings.cluster.name
  <UseField form={form} path="settings.cluster.name" />,
  // error: The form's data has nothing at users.name
  <UseField form={form} path="users.name" />,
  // error: The form's data has nothing at since.getTime
  <UseField form={form} path="since.getTime" />,
  // error: The form's data has nothing at tree.children[0].nmae
  <TextField form={form} path="tree.children[0].nmae" />,
  // error: The form's data has nothing at nmae
  <TextField form={form} path="nmae" serializer={(text) => text} />,
  // error: This component cannot edit the type of value at name
  <ToggleField form={form} path="name" />,
  // error: This component cannot edit the type of value at age
  <UseField form={form} path="age" component={TextField} />,
  // error: This component cannot edit the type of value at name
  <UseField form={form} path="name" component={Stars} />,
  // error: This component cannot edit the type of value at name
  <UseArray form={form} path="name" children={() => null} />,
  <ArrayRows form={form} path="users">
    {(item) => (
      // error: The form's data has nothing at users[${number}].age
      <TextField form={form} path={`${item.path}.age`} />
    )}
  </ArrayRows>,
];

declare const names: string[];
declare const loaded: Option[];
declare const isSingle: boolean;
declare const onAnyChoice: (value: string | number | boolean) => void;

export const fitting = [
  <SelectField form={form} path="tier" onChange={(tier) => expectTypeOf(tier).toEqualTypeOf<'hot' | 'cold'>()} />,
  <SelectField form={form} path="spare" onChange={(tier) => expectTypeOf(tier).toEqualTypeOf<'hot' | 'cold' | ''>()} />,
  <SelectField form={form} path="tier" onChange={onAnyChoice} />,
  <ComboBoxField form={form} path="users[0].tags" onChange={(tags) => expectTypeOf(tags).toEqualTypeOf<string[]>()} />,
  <ComboBoxField form={form} path="tiers" onChange={(all) => expectTypeOf(all).toEqualTypeOf<('hot' | 'cold')[]>()} />,
  <NumberField form={form} path="age" onChange={(age) => expectTypeOf(age).toEqualTypeOf<number | ''>()} />,
  <Field form={form} path="since" onChange={(since) => expectTypeOf(since).toEqualTypeOf<Date>()} />,
  <TextField path="any" onChange={(text) => expectTypeOf(text).toEqualTypeOf<string>()} />,
  <TextField form={form} path="age" serializer={Number} onChange={(text) => text.trim()} data-kind="any" key="a" />,
  <TextField form={form} path="age" config={{ serializer: (text) => text.length }} />,
  <SelectField form={form} path="tier" options={['hot', { value: 'cold' }, '', { value: 'soon', isDisabled: true }]} />,
  <SelectField form={form} path="tier" options={names} />,
  <SelectField form={form} path="tier" options={names.map((value) => ({ value, label: value }))} />,
  <SelectField form={form} path="tier" options={loaded} />,
  <SelectField form={form} path="tier" options={isSingle ? ['hot'] : undefined} />,
  <SelectField form={form} path="age" options={['1']} serializer={(text) => Number(text)} />,
  <SelectField path="any" options={['a', 1]} />,
  <CheckBoxGroupField form={form} path="tiers" options={['hot', 'cold']} />,
  <ComboBoxField form={form} path="name" singleSelection />,
  <ComboBoxField form={form} path="name" singleSelection={isSingle} />,
  <ComboBoxField form={form} path="name" euiFieldProps={{ singleSelection: true }} />,
];

export const misfitting = [
  // error: The data at tier cannot hold the option warm
  <SelectField form={form} path="tier" options={['hot', 'warm']} />,
  // error: The data at tiers cannot hold the option warm
  <CheckBoxGroupField form={form} path="tiers" options={[{ value: 'warm', label: 'Warm' }]} />,
  // error: The data at tiers cannot hold the option warm
  <ComboBoxField form={form} path="tiers" options={[{ label: 'Tiers', options: ['warm'] }]} />,
  // error: The data at name cannot hold the option 1
  <SelectField form={form} path="name" options={[1]} />,
  // error: The data at age cannot hold the option
  <SelectField form={form} path="age" options={names} />,
  // error: The data at tiers is a list. Remove singleSelection
  <ComboBoxField form={form} path="tiers" singleSelection />,
  // error: The data at name is no list. Add singleSelection
  <ComboBoxField form={form} path="name" singleSelection={false} />,
  // error: Type 'string' is not assignable to type 'number'
  <TextField form={form} path="name" onChange={(length: number) => length} />,
  // error: 'lable' does not exist
  <TextField form={form} path="name" lable="Name" />,
  // error: 'lable' does not exist
  <TextField form={form} path="name" config={{ lable: 'Name' }} />,
  // error: 'lable' does not exist
  <SelectField form={form} path="tier" options={[{ value: 'hot', lable: 'Hot' }]} />,
];

const Rating = createWidget<number, { most?: number }>('Rating', () => null);

export const others = [
  <DateRangeField form={form} path="window" onChange={(span) => span && span.start.trim()} />,
  <TimeRangeField form={form} path="window" />,
  <DualRangeField
    form={form}
    path="nodes"
    onChange={(ends) => expectTypeOf(ends).toEqualTypeOf<[number, number] | ''>()}
  />,
  <SecretField
    form={form}
    path="token"
    isSet
    onChange={(token) => expectTypeOf(token).toEqualTypeOf<string | null>()}
  />,
  <CodeEditorField form={form} path="name" language="yaml" />,
  <Rating form={form} path="age" most={3} validations={[({ value }) => void value.toFixed()]} />,
  <UseField form={form} path="name" validations={[required(), ({ value }) => void value.trim()]} />,
  // error: This component cannot edit the type of value at name
  <DateRangeField form={form} path="name" />,
  // error: This component cannot edit the type of value at name
  <TimeRangeField form={form} path="name" />,
  // error: This component cannot edit the type of value at name
  <DualRangeField form={form} path="name" />,
  // error: This component cannot edit the type of value at age
  <SecretField form={form} path="age" />,
  // error: This component cannot edit the type of value at name
  <Rating form={form} path="name" />,
  // error: Type '"cobol"' is not assignable
  <CodeEditorField form={form} path="name" language="cobol" />,
];

export function useWatchers(path: string) {
  expectTypeOf(useFormData({ form, watch: ['name', 'owner', 'users[0].tags'] })[0]).toEqualTypeOf<Data>();
  useFormData({ form, watch: path });
  useFormData({ form, watch: names });
  useFormData({ watch: 'any', onChange: (data: { other: string }) => data });
  useFormData<Data>({ form, watch: 'name' });
  // error: The form's data has nothing at nmae
  useFormData({ form, watch: 'nmae' });
  // error: The form's data has nothing at onwer
  useFormData({ form, watch: ['name', 'onwer'] });
}

form.setFieldValue('users[0].name', 'a');
void form.validateFields(['owner', 'users[0]']);
// error: The form's data has nothing at nmae
form.setFieldValue('nmae', '');
// error: Argument of type 'number' is not assignable to parameter of type 'string'
form.setFieldValue('name', 5);
// error: The form's data has nothing at onwer
void form.validateFields(['name', 'onwer']);

// error: 'nmae' does not exist
export const schema: FormSchema<Data> = { name: {}, 'owner.email': {}, nmae: {} };

const described = group({
  name: { label: 'Name' },
  size: { type: 'number', showIf: ({ sibling }) => sibling('name') },
  more: section({ tier: { type: 'select', componentProps: { options: ['hot', 'cold'] } } }),
  window: { type: 'timeRange' },
  nodes: { type: 'dualRange' },
  users: rows({ admin: { type: 'toggle' } }),
  limits: map({ serializer: (text: string) => text.length }),
  auth: variant('kind', { basic: { user: {} }, none: {} }),
});
interface Expected {
  name: string;
  size?: number;
  tier: 'hot' | 'cold';
  window: { start: string; end: string };
  nodes: [number, number];
  users: { admin: boolean }[];
  limits: Record<string, number>;
  auth: { kind: 'basic'; user: string } | { kind: 'none' };
}
expectTypeOf<InferData<typeof described>>().toExtend<Expected>();
expectTypeOf<Expected>().toExtend<InferData<typeof described>>();

export function Described() {
  const { form } = useForm<InferData<typeof described>>({ schema: described });
  // error: This component cannot edit the type of value at users[0].admin
  return <UseField form={form} path="users[0].admin" component={TextField} />;
}

export function Converted() {
  const { form } = useForm<{ csv: string }, { list: string[] }>();
  expectTypeOf(useField({ form, path: 'list' }).value).toEqualTypeOf<string[]>();
  expectTypeOf(form.getFormData()).toEqualTypeOf<{ csv: string }>();
  // error: The form's data has nothing at csv
  return <TextField form={form} path="csv" />;
}
