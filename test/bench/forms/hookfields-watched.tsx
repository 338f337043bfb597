import { Form, UseField, useForm, useFormData, useFormIsModified, type FieldConfig } from 'hookfields';
import { config, draw } from './hookfields';
import type { Forms } from './shared';

function Watcher({ path }: { path: string }) {
  const [data] = useFormData({ watch: path });
  return <output title={data[path]}>{String(useFormIsModified())}</output>;
}

/** The field that is typed in has a watcher, and a rule that reads another field. */
export const forms: Forms = {
  Flat({ names, values, onSave }) {
    const { form } = useForm({ defaultValue: values, onSubmit: (data, isValid) => isValid && onSave(data) });
    const typed = names[names.length >> 1]!;
    const reading: FieldConfig = {
      validations: [
        ({ value, formData }) => (value === formData[names[0]!] ? { message: 'Enter another.' } : undefined),
      ],
    };
    return (
      <Form form={form}>
        <div>
          {names.map((name) => (
            <UseField key={name} path={name} config={name === typed ? reading : config}>
              {draw}
            </UseField>
          ))}
        </div>
        <Watcher path={typed} />
      </Form>
    );
  },
};
