import { EuiBadge, EuiBadgeGroup, EuiPanel, EuiText, useEuiTheme } from '@elastic/eui';
import type { ReactElement } from 'react';
import { FormProvider, useFormContext, useFormData, useFormIsModified, type FormProps } from '../react';

export interface FormInspectorProps {
  /** Needed outside the `<Form>`. */
  form?: FormProps['form'];
}

/** JSON would leave these out, write them as something else, or throw. */
function nameOddValue(_: string, value: unknown): unknown {
  if (typeof File !== 'undefined' && value instanceof File) return `File: ${value.name}`;
  if (value instanceof Error) return String(value);
  if (value instanceof Map || value instanceof Set) return [...value];
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

function Pane({ title, read }: { title: string; read: () => unknown }): ReactElement {
  const { font } = useEuiTheme().euiTheme;
  let text: string;
  try {
    text = JSON.stringify(read(), nameOddValue, 2);
  } catch (thrown) {
    // A serializer may throw for a value that is half typed. The form goes on, so its inspector must.
    text = `It cannot be shown. ${String(thrown)}`;
  }
  return (
    <EuiText size="xs" style={{ flex: '1 1 240px', minWidth: 0 }}>
      <strong>{title}</strong>
      <div style={{ fontFamily: font.familyCode, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{text}</div>
    </EuiText>
  );
}

function Inspection(): ReactElement {
  const { isValid, isSubmitted, isSubmitting, submitError, errors } = useFormContext();
  const [, getFormData, isReady] = useFormData();
  const flags = { isValid, isSubmitted, isSubmitting, modified: useFormIsModified() };
  const messages = new Map<string, string>();
  for (const { path, message } of errors) messages.set(path, `${messages.get(path) ?? ''} ${message}`.trim());
  return (
    <EuiPanel color="subdued" paddingSize="s" role="group" aria-label="Inspector">
      <EuiBadgeGroup gutterSize="xs">
        {Object.entries(flags).map(([name, value]) => (
          <EuiBadge key={name} color={name === 'isValid' && value === false ? 'danger' : value ? 'primary' : 'hollow'}>
            {`${name}: ${value}`}
          </EuiBadge>
        ))}
      </EuiBadgeGroup>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '8px 24px', marginTop: 8 }}>
        <Pane title="Output" read={() => (isReady ? getFormData() : {})} />
        <Pane title="Errors" read={() => Object.fromEntries(messages)} />
        {submitError !== undefined && <Pane title="submitError" read={() => submitError} />}
      </div>
    </EuiPanel>
  );
}

/**
 * Shows a form's live output, errors and status, for debugging. Passwords show as they are, so keep it out of
 * production. It reads the status, so the component that calls `useForm` renders whenever that changes.
 *
 * @example
 * {import.meta.env.DEV && <FormInspector form={form} />}
 */
export function FormInspector({ form }: FormInspectorProps): ReactElement {
  const inspection = <Inspection />;
  return form ? <FormProvider form={form}>{inspection}</FormProvider> : inspection;
}
