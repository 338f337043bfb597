import { EuiProvider } from '@elastic/eui';
import { render, screen } from '@testing-library/react';
import { Form, useForm, type FormConfig } from 'hookfields';
import { FormInspector, HiddenField, SubmitButton, TextField } from 'hookfields/eui';
import { fillIn, submitForm } from 'hookfields/testing';
import { required } from 'hookfields/validators';
import { StrictMode, type ReactNode } from 'react';
import { expect, it } from 'vitest';

function Inspected({ children, ...config }: FormConfig & { children: ReactNode }) {
  const { form } = useForm(config);
  return (
    <StrictMode>
      <EuiProvider>
        <FormInspector form={form} />
        <Form form={form}>
          {children}
          <SubmitButton />
        </Form>
      </EuiProvider>
    </StrictMode>
  );
}

const shown = () => expect.poll(() => screen.getByRole('group', { name: 'Inspector' }).textContent);

it('follows the output, the errors and the status from outside the Form', async () => {
  render(
    <Inspected defaultValue={{ name: 'a' }}>
      <TextField path="name" label="Name" validations={[required()]} />
    </Inspected>,
  );
  await shown().toMatch(/isSubmitted: false.*modified: false.*"name": "a"/s);
  await fillIn({ Name: '' });
  await submitForm();
  await shown().toMatch(/isValid: false.*isSubmitted: true.*modified: true.*Errors.*"name": "Enter a value."/s);
});

it('names the values that JSON has no place for', async () => {
  const odd = { file: new File([], 'a.pem'), big: 5n, ratio: NaN, ids: new Set([7]) };
  render(
    <Inspected defaultValue={{ odd }}>
      <HiddenField path="odd" />
    </Inspected>,
  );
  await shown().toMatch(/"File: a.pem".*"5n".*"NaN".*\[\s+7\s+\]/s);
});

it('leaves the form working when its serializer throws', async () => {
  render(
    <Inspected serializer={({ query }) => JSON.parse(query)}>
      <TextField path="query" label="Query" defaultValue="{" />
    </Inspected>,
  );
  await shown().toContain('It cannot be shown. SyntaxError');
  await fillIn({ Query: '{"size":1}' });
  await shown().toContain('"size": 1');
});
