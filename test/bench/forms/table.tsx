import { EuiProvider } from '@elastic/eui';
import { Form, useForm, type FormHook } from 'hookfields';
import { TableRows } from 'hookfields/eui';
import { required } from 'hookfields/validators';
import { inputs, keystrokes, same, show, type Step } from '../steps';
import { COLUMNS, type Row } from './shared';

/** `TableRows` with three required text cells to a row. The size is the number of rows. */
export function tableSteps(pageSize: number): Record<string, Step> {
  let rows: Row[];
  let form: FormHook;
  function Table() {
    ({ form } = useForm({ defaultValue: { rows } }));
    const columns = COLUMNS.map((key) => ({ key, label: key, validations: [required()] }));
    return (
      <EuiProvider>
        <Form form={form}>
          <TableRows path="rows" label="Rows" columns={columns} pageSize={pageSize} />
        </Form>
      </EuiProvider>
    );
  }
  return {
    mount: {
      prepare(size) {
        show(null);
        rows = Array.from({ length: size }, (_, i) => ({ a: `a${i}`, b: `b${i}`, c: `c${i}` }));
      },
      run: () => show(<Table />),
      check() {
        same(inputs().length, Math.min(pageSize, rows.length) * COLUMNS.length);
        same(Object.keys(form.getFields()).length, rows.length * COLUMNS.length);
      },
    },
    keystroke: keystrokes(
      () => inputs()[10 * COLUMNS.length]!,
      (text) => same(form.getFormData().rows[10].a, text),
    ),
  };
}
