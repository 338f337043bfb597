import { EuiProvider } from '@elastic/eui';
import { render } from '@testing-library/react';
import { Form, useFieldValue, useRecordForm, type FormData, type FormHook, type RecordFormConfig } from 'hookfields';
import { StrictMode, type ReactNode } from 'react';
import { step } from '../support/mount';

/** Mounts its children only while a field has some value. */
export const When = ({ path, is, children }: { path: string; is: unknown; children: ReactNode }) =>
  useFieldValue(path) === is ? children : null;

/** Draws fields in a record's form, under StrictMode. A save answers with what it was given, unless `config` says otherwise. */
export function mountRecord(fields: ReactNode, config: Partial<RecordFormConfig> = {}) {
  let form!: FormHook;
  function Owner({ record, children }: { record: FormData | null | undefined; children: ReactNode }) {
    ({ form } = useRecordForm({ save: (data) => data, ...config, record }));
    return <Form form={form}>{children}</Form>;
  }
  const tree = (record: FormData | null | undefined, children: ReactNode) => (
    <StrictMode>
      <EuiProvider>
        <Owner record={record}>{children}</Owner>
      </EuiProvider>
    </StrictMode>
  );
  const { rerender, unmount } = render(tree(config.record, fields));
  return { form, unmount, load: (record?: FormData, next = fields) => step(() => rerender(tree(record, next))) };
}
