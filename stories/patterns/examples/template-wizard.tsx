import { EuiButton, EuiButtonEmpty, EuiDescriptionList, EuiFlexGroup, EuiSpacer, EuiTitle } from '@elastic/eui';
import {
  Field,
  FIELD_TYPES,
  fieldFormatters,
  fieldValidators,
  Form,
  FormRow,
  getUseField,
  JsonEditorField,
  serializers,
  UseField,
  useForm,
  useFormData,
  VALIDATION_TYPES,
  type FormHook,
  type FormSchema,
} from 'hookfields/kibana';
import { useEffect, useRef, useState } from 'react';

const { emptyField, indexPatternField, indexTemplateNameField, isInteger, isJsonField, numberGreaterThanField } =
  fieldValidators;

interface Template {
  name: string;
  indexPatterns: string[];
  priority?: number;
  hasRetention: boolean;
  retention?: { size: number; unit: string };
  settings?: object;
}

const schema: FormSchema<Template> = {
  name: {
    label: 'Name',
    validations: [
      { validator: emptyField('Give the template a name.') },
      { validator: indexTemplateNameField() },
      {
        isAsync: true,
        validator: async ({ value }) =>
          value === 'logs' ? { message: 'A template with this name exists.' } : undefined,
      },
    ],
  },
  indexPatterns: {
    type: FIELD_TYPES.COMBO_BOX,
    label: 'Index patterns',
    validations: [
      { validator: emptyField('Add a pattern.') },
      { validator: indexPatternField(), type: VALIDATION_TYPES.ARRAY_ITEM, isBlocking: false },
    ],
  },
  priority: {
    type: FIELD_TYPES.NUMBER,
    label: 'Priority',
    formatters: [fieldFormatters.toInt],
    validations: [{ validator: isInteger({ message: 'Enter a whole number.' }) }],
  },
  hasRetention: { type: FIELD_TYPES.TOGGLE, label: 'Delete old data', defaultValue: false },
  retention: {
    size: {
      type: FIELD_TYPES.NUMBER,
      label: 'Keep for',
      formatters: [fieldFormatters.toInt],
      validations: [
        { validator: numberGreaterThanField({ than: 0, message: ({ than }) => `Enter more than ${than}.` }) },
      ],
    },
    unit: { type: FIELD_TYPES.SELECT, label: 'Unit', defaultValue: 'd' },
  },
  settings: {
    label: 'Index settings',
    deserializer: (settings) => JSON.stringify(settings || {}, null, 2),
    serializer: (text) => JSON.parse(text),
    validations: [{ validator: isJsonField('Enter a JSON object.') }],
  },
};

const TypedField = getUseField({ component: Field });
const UNITS = [
  { value: 'd', text: 'days' },
  { value: 'h', text: 'hours' },
];

interface StepProps {
  template: Partial<Template>;
  onForm: (form: FormHook<Template>) => void;
}

/** Each step has a form of its own, and hands it to the wizard. */
function useStep({ template, onForm }: StepProps) {
  const { form } = useForm<Template>({ schema, defaultValue: template, options: { stripEmptyFields: false } });
  useEffect(() => onForm(form), [form, onForm]);
  return form;
}

function Logistics(props: StepProps) {
  const form = useStep(props);
  const [{ hasRetention }] = useFormData({ form, watch: 'hasRetention' });
  return (
    <Form form={form} isInvalid={form.isSubmitted && form.isValid === false} error={form.getErrors()}>
      <UseField
        path="name"
        component={FormRow}
        componentProps={{ title: 'Identity', description: 'Unique in the cluster.' }}
      />
      <FormRow title="Matching" description="The template with the highest priority wins.">
        <TypedField path="indexPatterns" />
        <TypedField path="priority" />
      </FormRow>
      <FormRow title="Retention">
        <TypedField path="hasRetention" />
        {hasRetention && (
          <>
            <TypedField path="retention.size" />
            <TypedField path="retention.unit" euiFieldProps={{ options: UNITS }} />
          </>
        )}
      </FormRow>
    </Form>
  );
}

function Settings(props: StepProps) {
  return (
    <Form form={useStep(props)}>
      <UseField path="settings" component={JsonEditorField} componentProps={{ codeEditorProps: { height: 120 } }} />
    </Form>
  );
}

export function TemplateWizard({ onSave }: { onSave: (template: object) => unknown }) {
  const [template, setTemplate] = useState<Partial<Template>>({ settings: { number_of_shards: 1 } });
  const [step, setStep] = useState(0);
  const stepForm = useRef<FormHook<Template>>();
  const stepProps: StepProps = { template, onForm: (form) => void (stepForm.current = form) };

  const next = async () => {
    const result = await stepForm.current?.submit();
    if (!result?.isValid) return;
    setTemplate({ ...template, ...result.data });
    setStep(step + 1);
  };
  const save = () => {
    const { hasRetention, retention, ...rest } = template;
    const lifecycle = hasRetention ? { data_retention: `${retention?.size}${retention?.unit}` } : {};
    onSave(serializers.stripEmptyFields({ ...rest, lifecycle }));
  };

  return (
    <>
      <EuiTitle size="s">
        <h2>{['Logistics', 'Settings', 'Review'][step]}</h2>
      </EuiTitle>
      <EuiSpacer />
      {step === 0 && <Logistics {...stepProps} />}
      {step === 1 && <Settings {...stepProps} />}
      {step === 2 && (
        <EuiDescriptionList
          listItems={[{ title: `${template.name}`, description: `Matches ${template.indexPatterns}` }]}
        />
      )}
      <EuiSpacer />
      <EuiFlexGroup gutterSize="s" responsive={false}>
        {step > 0 && <EuiButtonEmpty onClick={() => setStep(step - 1)}>Back</EuiButtonEmpty>}
        <EuiButton fill onClick={step < 2 ? next : save}>
          {step < 2 ? 'Next' : 'Save'}
        </EuiButton>
      </EuiFlexGroup>
    </>
  );
}
