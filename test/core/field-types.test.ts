import { validateData, type FieldConfig } from 'hookfields/core';
import { maxDate, minDate, minLength, required } from 'hookfields/validators';
import { expect, it } from 'vitest';

const span = (start: unknown, end: unknown) => ({ start, end });

const TABLES: [config: FieldConfig, accepted: unknown[], refused: unknown[]][] = [
  [{ type: 'text' }, ['a', 12, '', null], [{ a: 1 }, ['a'], true]],
  [{ type: 'number' }, [1.5, '1.5', '-1e3'], ['12x', '1,5', '0x10', {}, true]],
  [{ type: 'toggle' }, [true, false], ['false', 0]],
  [{ type: 'unit' }, ['30s', '-1', '5micros'], ['3M', 's', '1,5s', {}]],
  [{ type: 'datePicker' }, ['2028-02-29', '2026-03-01T10:00:00.000+0100'], ['2026-02-30', '01/02/2026', 5]],
  [{ type: 'json' }, ['{}', { a: 1 }], ['{']],
  [{ type: 'color' }, ['#1ea7fd'], ['nope', 5]],
  [{ type: 'comboBox' }, [['a', 1]], ['a', [{}]]],
  [{ type: 'comboBox', componentProps: { singleSelection: true } }, ['a'], [['a']]],
  [{ type: 'keyValue', validations: [required()] }, [{ a: 'b' }], [{}, { ' ': 'b' }, { a: {} }, []]],
  [{ type: 'json', validations: [required()] }, [{}], ['']],
  [{ type: 'code' }, ['a: ['], [{ a: 1 }]],
  [{ type: 'secret', validations: [required()] }, ['a'], [undefined, '', null, {}]],
  [
    { type: 'secret', componentProps: { isSet: true }, validations: [required(), minLength(3)] },
    [undefined, '', 'abc'],
    [null, 'a', {}],
  ],
  [
    { type: 'dualRange', componentProps: { max: 10 } },
    [[0, 10], [3, 3], ''],
    [[4, 3], [0, 11], [0.5, 2], [1], [1, ''], [1, 2, 3], ['a', 2], 5],
  ],
  [
    { type: 'dateRange', validations: [minDate('2026-03-01'), maxDate('2026-03-31')] },
    [span('2026-03-01', '2026-03-01'), span('2026-03-01', '2026-03-31')],
    [
      span('2026-03-02', '2026-03-01'),
      span('2026-03-01', ''),
      span('2026-02-28', '2026-03-02'),
      span('2026-03-02', '2026-04-01'),
      '2026-03-01',
      {},
    ],
  ],
  [
    { type: 'timeRange' },
    [span('now-7d/d', 'now'), span('now/d', 'now/d'), span('2026-01-31||+1M', '2026-02-28')],
    [span('now', 'now-1s'), span('yesterday', 'now'), span('now-1d', 5), span('now', 'now+2000000000y'), 'now'],
  ],
];

it.each(TABLES)('a server holds data to %j', async (a, accepted, refused) => {
  const passing = async (values: unknown[]) => {
    const verdicts = await Promise.all(values.map((value) => validateData({ a }, { a: value })));
    return values.filter((_, index) => verdicts[index]!.isValid);
  };
  expect(await passing(accepted)).toEqual(accepted);
  expect(await passing(refused)).toEqual([]);
});
