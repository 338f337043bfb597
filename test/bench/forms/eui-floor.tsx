import { EuiFieldText, EuiFormRow, EuiProvider } from '@elastic/eui';
import { useState } from 'react';
import { messageFor, type Forms } from './shared';

function Field({ label, start }: { label: string; start: string }) {
  const [value, setValue] = useState(start);
  const error = messageFor(value);
  return (
    <EuiFormRow label={label} isInvalid={!!error} error={error}>
      <EuiFieldText
        value={value}
        onChange={(event) => setValue(event.target.value)}
        isInvalid={!!error}
        aria-required
      />
    </EuiFormRow>
  );
}

export const forms: Forms = {
  Flat: ({ names, values }) => (
    <EuiProvider>
      <form>
        <div>
          {names.map((name) => (
            <Field key={name} label={name} start={values[name]!} />
          ))}
        </div>
      </form>
    </EuiProvider>
  ),
};
