import { EuiContext } from '@elastic/eui';
import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import type { FieldHook, ValidationFuncArg } from 'hookfields';
import {
  ComboBoxField,
  DatePickerField,
  ErrorSummary,
  FormTabs,
  NumberField,
  SelectField,
  TableRows,
  ToggleField,
  WidgetDefaults,
  type TableColumn,
  type TableRowsProps,
} from 'hookfields/eui';
import { max, required } from 'hookfields/validators';
import { describe, expect, it, vi } from 'vitest';
import { errorsOf, fill, input, mount, mountEui, step } from '../support/mount';

const COLUMNS: TableColumn[] = [
  { key: 'name', label: 'Name', validations: [required()] },
  { key: 'port', label: 'Port', component: NumberField, defaultValue: 80 },
];
const hosts = (length: number) => Array.from({ length }, (_, i) => ({ name: `es-${i}`, port: i }));
const table = (props?: Partial<TableRowsProps>) => (
  <TableRows path="hosts" label="Hosts" itemLabel="host" columns={COLUMNS} pageSize={3} {...props} />
);
const press = (name: string) => step(() => screen.getByLabelText(name).click());
const drawnRows = () => [...document.querySelectorAll('tbody tr')].map((row) => row.getAttribute('aria-label'));

function paste(element: HTMLElement, text: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  return step(() =>
    fireEvent(element, new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })),
  );
}

describe('TableRows', () => {
  it('draws a page under one header, and submits every row', async () => {
    const { submit } = mountEui(table(), { defaultValue: { hosts: hosts(500) } });
    expect(screen.getAllByRole('columnheader').map((cell) => cell.textContent)).toEqual(['Name', 'Port', 'Actions']);
    expect(drawnRows()).toEqual(['Host 1', 'Host 2', 'Host 3']);
    expect(input('Host 2, Port')).toHaveValue('1');
    expect((await submit()).data).toEqual({ hosts: hosts(500) });
  });

  it("holds rows that were never drawn to their rules and their widget's, and goes to each", async () => {
    const rows: object[] = hosts(50);
    rows[20] = { port: 1 };
    rows[40] = { name: 'x', port: 'eighty' };
    const tabs = [
      { id: 'one', name: 'One', content: null },
      { id: 'two', name: 'Two', content: table() },
    ];
    const { submit } = mountEui([<ErrorSummary key="summary" />, <FormTabs key="tabs" tabs={tabs} />], {
      defaultValue: { hosts: rows },
    });
    await submit();
    expect(input('Host 21, Name')).toHaveFocus();
    screen.getByRole('tab', { name: 'Two 2 errors', selected: true });
    screen.getByRole('link', { name: 'Host 21, Name: Enter a value.' });
    await userEvent.click(screen.getByRole('link', { name: 'Host 41, Port: Enter a number, such as 1234.5.' }));
    await waitFor(() => expect(input('Host 41, Port')).toHaveFocus());
  });

  it('keeps half-typed text on another page, and with its row when one above it goes', async () => {
    const { form } = mountEui(table(), { defaultValue: { hosts: hosts(4) } });
    await fill('Host 3, Port', '12x');
    await userEvent.click(screen.getByRole('button', { name: 'Add host' }));
    expect(input('Host 5, Name')).toHaveFocus();
    expect(input('Host 5, Port')).toHaveValue('80');
    expect(Object.keys(errorsOf(form))).toEqual(['hosts[2].port']);
    await press('Remove host 5');
    await press('Remove host 4');
    await press('Remove host 1');
    expect(input('Host 2, Port')).toHaveValue('12x');
    expect(form.getFormData().hosts).toHaveLength(2);
  });

  it('draws one cell for a keystroke, and runs no rule of another page when its owner renders', async () => {
    const [drawn, judged] = [vi.fn(), vi.fn()];
    const Cell = ({ field }: { field: FieldHook }) => (drawn(field.path), null);
    const fields = () =>
      table({ columns: [{ key: 'name', label: 'Name', component: Cell, validations: [() => judged()] }] });
    const { form, submit, redraw } = mount(
      fields,
      { defaultValue: { hosts: hosts(200) } },
      { isStrict: false, hasEui: true },
    );
    await submit();
    drawn.mockClear();
    await step(() => form.setFieldValue('hosts[1].name', 'x'));
    expect(drawn.mock.calls).toEqual([['hosts[1].name']]);
    judged.mockClear();
    await redraw();
    expect(judged).toHaveBeenCalledTimes(3);
  });

  it('follows new columns, new rules and new data on every page', async () => {
    const limited = (limit: number) => table({ columns: [{ ...COLUMNS[1]!, validations: [max(limit)] }] });
    const { form, submit, redraw } = mountEui(limited(8));
    await step(() => form.setDefaults({ hosts: hosts(10) }));
    await submit();
    await press('Previous page');
    expect(Object.keys(errorsOf(form))).toEqual(['hosts[9].port']);
    await redraw(limited(9));
    expect(form.errors).toEqual([]);
    await redraw(table({ columns: [COLUMNS[0]!] }));
    expect(form.getFormData()).toEqual({ hosts: hosts(10).map(({ name }) => ({ name })) });
    await redraw(null);
    expect(form.getFormData()).toEqual({});
  });

  it('leaves out a cell whose showIf does not hold', async () => {
    const showIf = ({ sibling }: ValidationFuncArg) => sibling('name') !== 'es-0' && sibling('name') !== 'es-4';
    const { form } = mountEui(table({ columns: [COLUMNS[0]!, { ...COLUMNS[1]!, showIf }] }), {
      defaultValue: { hosts: hosts(5) },
    });
    await step(() => {});
    expect(form.getFormData().hosts.map(({ port }: { port?: number }) => port)).toEqual([
      undefined,
      1,
      2,
      3,
      undefined,
    ]);
    expect(screen.queryByLabelText('Host 1, Port')).toBeNull();
    await fill('Host 1, Name', 'other');
    expect(input('Host 1, Port')).toHaveValue('0');
  });

  it('stacks its cells when narrow, with the same inputs', async () => {
    mountEui(<div data-testid="box">{table()}</div>, { defaultValue: { hosts: hosts(1) } });
    const [name, port] = [input('Host 1, Name'), input('Host 1, Port')];
    expect(port.getBoundingClientRect().top).toBe(name.getBoundingClientRect().top);
    screen.getByTestId('box').style.width = '240px';
    await waitFor(() => expect(port.getBoundingClientRect().top).toBeGreaterThan(name.getBoundingClientRect().bottom));
    expect(within(port.closest('td')!).getByText('Port')).toBeVisible();
  });

  it('has no buttons and takes no paste when read-only', async () => {
    const { form } = mountEui(<WidgetDefaults isReadOnly>{table()}</WidgetDefaults>, {
      defaultValue: { hosts: hosts(2) },
    });
    expect(screen.queryAllByRole('button')).toEqual([]);
    expect(input('Host 1, Name').readOnly).toBe(true);
    await paste(input('Host 1, Name'), 'a\t1');
    expect(form.getChanges()).toEqual([]);
  });
});

describe('a paste into TableRows', () => {
  it.each<[string, string, string, unknown[]]>([
    [
      'fills down and across',
      'Host 1, Name',
      'a\t1\r\nb\t2\r\n',
      [
        ['a', 1],
        ['b', 2],
      ],
    ],
    [
      'starts at its cell',
      'Host 1, Port',
      '7\n8',
      [
        ['es-0', 7],
        [undefined, 8],
      ],
    ],
    ['skips the header', 'Host 1, Name', 'name\tPort\na\t1', [['a', 1]]],
    ['empties a cell', 'Host 1, Name', 'a\t', [['a', undefined]]],
    [
      'unquotes',
      'Host 1, Name',
      '"a\t""b"""\t1\n"c\t2\n5" disk\t3',
      [
        ['a\t"b"', 1],
        ['"c', 2],
        ['5" disk', 3],
      ],
    ],
    ['leaves one cell to its input', 'Host 1, Name', 'a\r\n', [['es-0', 0]]],
  ])('%s', async (_, label, text, rows) => {
    const { form } = mountEui(table(), { defaultValue: { hosts: hosts(1) } });
    await paste(input(label), text);
    expect(form.getFormData().hosts.map(({ name, port }: Record<string, unknown>) => [name, port])).toEqual(rows);
  });

  it('reads each cell as its widget would, on any page, and keeps text that it cannot read', async () => {
    const columns: TableColumn[] = [
      { key: 'size', label: 'Size', component: NumberField },
      { key: 'level', label: 'Level', component: SelectField, options: [{ value: 1, label: 'High' }] },
      { key: 'isOn', label: 'On', component: ToggleField },
      { key: 'tags', label: 'Tags', component: ComboBoxField },
      { key: 'day', label: 'Day', component: DatePickerField },
      { key: 'own.code', label: 'Code', fromText: (text) => text.toUpperCase() },
    ];
    const { form, submit } = mountEui(
      <EuiContext i18n={{ locale: 'de' }}>{table({ columns, pageSize: 1 })}</EuiContext>,
    );
    await paste(input('Host 1, Size'), '1\n1.255,5\thigh\tTRUE\ta, b\t2026-03-01\tx\n1.5\tLow\tperhaps');
    expect(form.getFormData().hosts.slice(1)).toEqual([
      { size: 1255.5, level: 1, isOn: true, tags: ['a', 'b'], day: '2026-03-01', own: { code: 'X' } },
      { size: '1.5', level: 'Low', isOn: 'perhaps', tags: [] },
    ]);
    await submit();
    expect(Object.keys(errorsOf(form))).toEqual(['hosts[2].size', 'hosts[2].level', 'hosts[2].isOn']);
    expect(input('Host 3, Size')).toHaveValue('1.5');
  });

  it('keeps the ids of the rows that it fills, stops at max, and says so', async () => {
    const { form } = mountEui(table({ max: 2 }), {
      defaultValue: { hosts: [{ id: 7 }] },
      options: { keepUnknown: true },
    });
    await paste(input('Host 1, Name'), 'a\t1\nb\t2\nc\t3');
    expect(form.getFormData().hosts).toEqual([
      { id: 7, name: 'a', port: 1 },
      { name: 'b', port: 2 },
    ]);
    expect(screen.getByRole('status')).toHaveTextContent('Rows pasted: 2. The rest did not fit.');
  });

  it('adds up to 10,000 rows to an empty table', async () => {
    const { form } = mountEui(table(), { defaultValue: { hosts: [] } });
    await paste(screen.getByRole('button', { name: 'Add host' }), 'a\t1\n'.repeat(200_000));
    expect(form.getFormData().hosts).toHaveLength(10_000);
  });
});
