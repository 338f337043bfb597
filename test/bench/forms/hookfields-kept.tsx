import { Form, UseField, useForm, useFormDraft, useFormHistory } from 'hookfields';
import { useState } from 'react';
import { config, draw } from './hookfields';
import type { Forms } from './shared';

/** The benchmark's page has no origin, and so no `localStorage`. */
function memoryStorage() {
  const items = new Map<string, string>();
  return {
    getItem: (key: string) => items.get(key),
    setItem: (key: string, text: string) => void items.set(key, text),
    removeItem: (key: string) => void items.delete(key),
  };
}

function Keeping() {
  const [storage] = useState(memoryStorage);
  const { undo, canUndo } = useFormHistory();
  useFormDraft(undefined, { key: 'draft', storage });
  return <button type="button" disabled={!canUndo} onClick={undo} />;
}

/** The form has undo, and stores a draft after each pause. */
export const forms: Forms = {
  Flat({ names, values, onSave }) {
    const { form } = useForm({ defaultValue: values, onSubmit: (data, isValid) => isValid && onSave(data) });
    return (
      <Form form={form}>
        <div>
          {names.map((name) => (
            <UseField key={name} path={name} config={config}>
              {draw}
            </UseField>
          ))}
        </div>
        <Keeping />
      </Form>
    );
  },
};
