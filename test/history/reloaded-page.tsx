import { Form, UseField, useForm, useFormDraft, useLeaveGuard } from 'hookfields';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

function Page() {
  const { form } = useForm({ defaultValue: { title: 'Old' } });
  const { saved, restore } = useFormDraft(form, { key: 'reloaded' });
  useLeaveGuard(form);
  return (
    <Form form={form}>
      <UseField path="title" aria-label="Title" />
      <UseField path="word" aria-label="Password" type="password" />
      {saved && (
        <button type="button" onClick={restore}>
          Restore
        </button>
      )}
    </Form>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
