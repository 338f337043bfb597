import { EuiButton, EuiButtonEmpty, EuiPanel, EuiSpacer } from '@elastic/eui';
import {
  ComboBoxField,
  fieldValidators,
  Form,
  FormDataProvider,
  SelectField,
  TextField,
  ToggleField,
  UseArray,
  UseField,
  useForm,
  type ArrayItem,
  type FieldConfig,
} from 'hookfields/kibana';
import { Fragment } from 'react';

const { emptyField, containsCharsField } = fieldValidators;

type Options = Record<string, unknown>;

interface Pipeline {
  processors: Record<string, Options>[];
}

interface PipelineFields {
  processors: { type: string; options: Options }[];
}

const TYPES = ['set', 'rename', 'grok'].map((value) => ({ value, text: value }));

const fieldName = (label: string): FieldConfig<string> => ({
  label,
  validations: [
    { validator: emptyField('Name a field.') },
    { validator: containsCharsField({ chars: ' ', message: 'Remove the spaces.' }) },
  ],
});

function Processor({ item: { path }, index }: { item: ArrayItem; index: number }) {
  const position = index + 1;
  const options = `${path}.options`;
  return (
    <>
      <UseField
        path={`${path}.type`}
        config={{ label: `Type ${position}`, defaultValue: 'set' }}
        component={SelectField}
        euiFieldProps={{ options: TYPES }}
      />
      <UseField path={`${options}.field`} config={fieldName(`Field ${position}`)} component={TextField} />
      <FormDataProvider<PipelineFields> pathsToWatch={`${path}.type`}>
        {({ processors }) => {
          const type = processors[index]?.type;
          return (
            <Fragment key={type}>
              {type === 'set' && (
                <UseField path={`${options}.value`} config={{ label: `Value ${position}` }} component={TextField} />
              )}
              {type === 'rename' && (
                <UseField
                  path={`${options}.target_field`}
                  config={fieldName(`Target ${position}`)}
                  component={TextField}
                />
              )}
              {type === 'grok' && (
                <UseField<string[]>
                  path={`${options}.patterns`}
                  config={{ label: `Patterns ${position}`, validations: [{ validator: emptyField('Add a pattern.') }] }}
                  component={ComboBoxField}
                />
              )}
            </Fragment>
          );
        }}
      </FormDataProvider>
      <UseField<boolean>
        path={`${options}.ignore_failure`}
        config={{ label: `Ignore failure ${position}`, serializer: (isOn) => isOn || undefined }}
        component={ToggleField}
      />
    </>
  );
}

export function PipelineEditor({ onSave }: { onSave: (pipeline: Pipeline) => unknown }) {
  const { form } = useForm<Pipeline, PipelineFields>({
    defaultValue: {
      processors: [{ set: { field: 'env', value: 'prod' } }, { rename: { field: 'host', target_field: 'host.name' } }],
    },
    deserializer: ({ processors }) => ({
      processors: processors.flatMap((processor) =>
        Object.entries(processor).map(([type, options]) => ({ type, options })),
      ),
    }),
    serializer: ({ processors }) => ({ processors: processors.map(({ type, options }) => ({ [type]: options })) }),
    onSubmit: async (data, isValid) => void (isValid && onSave(data)),
  });
  const { submit, isSubmitted, isValid } = form;
  return (
    <Form form={form}>
      <UseArray path="processors">
        {({ items, addItem, removeItem, moveItem }) => (
          <>
            {items.map((item, index) => (
              <EuiPanel key={item.id} hasBorder style={{ marginBottom: 8 }}>
                <Processor item={item} index={index} />
                <EuiButtonEmpty isDisabled={index === 0} onClick={() => moveItem(index, index - 1)}>
                  Move {index + 1} up
                </EuiButtonEmpty>
                <EuiButtonEmpty color="danger" onClick={() => removeItem(item.id)}>
                  Remove {index + 1}
                </EuiButtonEmpty>
              </EuiPanel>
            ))}
            <EuiButtonEmpty onClick={addItem}>Add processor</EuiButtonEmpty>
          </>
        )}
      </UseArray>
      <EuiSpacer />
      <EuiButton fill isDisabled={isSubmitted && !isValid} onClick={submit}>
        Save
      </EuiButton>
    </Form>
  );
}
