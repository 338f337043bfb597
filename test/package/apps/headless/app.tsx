import { Form, FormDataProvider, UseArray, UseField, useForm } from 'hookfields';
import { required } from 'hookfields/validators';
import { StrictMode, useState } from 'react';

function Editor() {
  const [saved, setSaved] = useState<object>();
  const { form } = useForm<{ title: string; tags: string[] }>({
    defaultValue: { title: 'Orders', tags: ['a', 'b'] },
    onSubmit: setSaved,
  });
  return (
    <Form form={form}>
      <UseField form={form} path="title" aria-label="Title" config={{ validations: [required()] }} />
      <UseArray form={form} path="tags">
        {({ items }) => items.map(({ id, path }) => <UseField key={id} path={path} />)}
      </UseArray>
      <FormDataProvider pathsToWatch="tags">{({ tags }) => <p>{`${tags.length} tags`}</p>}</FormDataProvider>
      <output>{JSON.stringify(saved)}</output>
    </Form>
  );
}

export const app = (
  <StrictMode>
    <Editor />
  </StrictMode>
);
