import Form from '@rjsf/mui';
import validator from '@rjsf/validator-ajv8';
import { schemaSteps } from './schema-steps';

/** As it comes: it validates only at a submit, where ours also checks the field that is typed in. */
export const steps = schemaSteps(({ schema, data }) => <Form schema={schema} formData={data} validator={validator} />);
