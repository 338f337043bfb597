import { EuiSpacer } from '@elastic/eui';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { isEqual, type DeepPartial, type FormData, type FormOptions } from '../core/internal';
import { ErrorSummary, SchemaFields, SubmitButton, type SchemaFieldsProps } from '../eui';
import { Form, useForm } from '../react';
import { useCommit } from '../react/use-commit';
import { fromJsonSchema, type DataOf, type JsonSchemaOptions } from './from-json-schema';

export interface JsonSchemaFormProps<Schema = object> extends JsonSchemaOptions, Pick<SchemaFieldsProps, 'widgets'> {
  /** A JSON Schema, or a schema with Standard JSON Schema, such as Zod 4's. */
  schema: Schema;
  /** The data to edit. When other data arrives, the fields that nobody has edited follow it. */
  defaultValue?: (Schema extends StandardSchemaV1<infer Input> ? DeepPartial<Input> : object) | null;
  /** Called with valid data only, and awaited. What it throws is shown in the summary. */
  onSubmit?: (data: DataOf<Schema>, isValid: true) => unknown;
  /** The words on the button. */
  submitLabel?: ReactNode;
  /** The form's options, such as `messages`. */
  options?: FormOptions;
  /** Drawn inside the form, between the fields and the button. */
  children?: ReactNode;
}

/**
 * A whole form for a schema: an error summary, the fields and a submit button.
 *
 * @example
 * <JsonSchemaForm schema={schema} defaultValue={settings} onSubmit={save} />
 */
export function JsonSchemaForm<Schema extends object | boolean>(props: JsonSchemaFormProps<Schema>): ReactElement {
  const { schema, ui, refs, onSubmit, submitLabel, widgets, options, children } = props;
  const config = fromJsonSchema(schema, { ui, refs });
  const defaultValue = (props.defaultValue ?? config.defaultValue) as FormData;
  const { form } = useForm({
    ...config,
    defaultValue,
    options: { ...config.options, ...options },
    onSubmit: (data, isValid) => isValid && onSubmit?.(data as DataOf<Schema>, isValid),
  });
  const loaded = useRef(defaultValue);
  useCommit(() => {
    if (!isEqual(loaded.current, defaultValue)) form.setDefaults(defaultValue);
    loaded.current = defaultValue;
  });
  return (
    <Form form={form}>
      <ErrorSummary />
      <SchemaFields widgets={widgets} />
      {children}
      <EuiSpacer />
      <SubmitButton>{submitLabel}</SubmitButton>
    </Form>
  );
}
