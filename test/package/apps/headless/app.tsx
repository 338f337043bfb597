import { Form, FormDataProvider, UseArray, UseField, useForm } from 'hookfields';
import { required } from 'hookfields/validators';
import { StrictMode, useActionState, useRef, useState } from 'react';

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

/** Its action waits for the Finish button. */
function Search() {
  const finish = useRef(() => {});
  const [found, action, isPending] = useActionState(async (_: string, data: FormData) => {
    await new Promise<void>((done) => (finish.current = done));
    return `${data.get('intent')} ${data.get('query')}`;
  }, 'Nothing');
  const { form } = useForm();
  return (
    <Form form={form} action={action}>
      <UseField path="query" name="query" aria-label="Query" config={{ validations: [required()] }} />
      <button name="intent" value="Found">
        Search
      </button>
      <button type="reset">Clear</button>
      <button type="button" onClick={() => finish.current()}>
        Finish
      </button>
      <p>{form.isValid === false ? 'Refused' : isPending ? 'Pending' : found}</p>
    </Form>
  );
}

export const app = (
  <StrictMode>
    <Editor />
    <Search />
  </StrictMode>
);
