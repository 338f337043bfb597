export type { Ui, UiEntry } from './entries/ui';
export { fromJsonSchema, type JsonSchemaConfig, type JsonSchemaOptions } from './from-json-schema';
export { JsonSchemaForm, type JsonSchemaFormProps } from './json-schema-form';
