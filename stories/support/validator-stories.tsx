import { EuiBasicTable, EuiButtonEmpty, EuiCode, EuiHealth, EuiSpacer } from '@elastic/eui';
import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn } from '@storybook/test';
import type { FormHook, Rule } from 'hookfields';
import { ArrayRows, TextField } from 'hookfields/eui';
import * as validators from 'hookfields/validators';
import { typeOfSample } from './data-type';
import { ExampleForm } from './example-form';
import { eventually, page, press, sees, seesNo } from './person';
import { Code, element, FORM, formSource, literal, valuesOf } from './source';
import { widgetOf } from './widget-lookup';

/** All that a validator's page and the form builder need to know of it. */
export interface ValidatorExample {
  rule: Rule;
  /** The code that makes `rule`. */
  source: string;
  code: string;
  /** The widget of the live field, if not `TextField`, and its props. */
  widget?: string;
  props?: Record<string, unknown>;
  /** Another field that the rule reads: its path, label and value. */
  sibling?: [string, string, string];
  /** Each example is then a list of rows. */
  inRows?: boolean;
  isWarning?: boolean;
  accepted: unknown[];
  /** Each value, with the message that it gets. */
  refused: [unknown, string][];
}

type Args = { onSave: (data: unknown) => void };
type Case = { value: unknown; message?: string; index: number };

function CaseTable({ cases, verdict, onTry }: { cases: Case[]; verdict: string; onTry: (value: unknown) => void }) {
  const columns = [
    {
      name: 'Value',
      render: ({ value }: Case) => (
        <EuiCode style={{ overflowWrap: 'anywhere' }}>{literal(value).slice(0, 110)}</EuiCode>
      ),
    },
    {
      name: 'Result',
      render: ({ message }: Case) => (
        <EuiHealth color={message ? 'danger' : 'success'}>{message ? `${verdict}: ${message}` : 'Accepted'}</EuiHealth>
      ),
    },
    {
      name: 'Try',
      width: '5em',
      render: ({ value, index }: Case) => (
        <EuiButtonEmpty size="xs" aria-label={`Try example ${index + 1}`} onClick={() => onTry(value)}>
          Try
        </EuiButtonEmpty>
      ),
    },
  ];
  return <EuiBasicTable tableCaption="Examples" compressed items={cases} columns={columns} />;
}

/** A validator's page. Its `play` tries every example in its table. */
export function validatorStories(example: ValidatorExample): { meta: Meta<Args>; Try: StoryObj<Args> } {
  const { widget = 'TextField', sibling, inRows, isWarning } = example;
  const Widget = widgetOf({ name: widget });
  const props = {
    path: 'value',
    label: 'Value',
    ...example.props,
    validations: new Code([example.rule], `[${example.source}]`),
  };
  const siblingProps = sibling && { path: sibling[0], label: sibling[1], defaultValue: sibling[2] };
  const cases: Case[] = [
    ...example.accepted.map((value) => ({ value })),
    ...example.refused.map(([value, message]) => ({ value, message })),
  ].map((row, index) => ({ ...row, index }));
  const jsx = inRows
    ? [
        '<ArrayRows form={form} path="value" label="Values">',
        `  {(item) => ${element(widget, { ...FORM, ...props, path: new Code(0, 'item.path') })}}`,
        '</ArrayRows>',
      ]
    : [
        ...(siblingProps ? [element('TextField', { ...FORM, ...siblingProps })] : []),
        element(widget, { ...FORM, ...props }),
      ];
  const valueType = widget === 'TextField' && !inRows ? 'string' : typeOfSample(example.accepted[0]);
  const types = { ...(sibling && { [sibling[0]]: 'string' }), value: valueType };

  const load = (form: FormHook, value: unknown) => {
    form.reset({ defaultValue: { value } });
    void form.validate();
  };

  return {
    meta: {
      args: { onSave: fn() },
      argTypes: { onSave: { table: { disable: true } } },
      parameters: {
        example,
        docs: {
          description: { component: `**Error code:** ${example.code.replace(/^ERR_\w+$/, '`$&`')}` },
          source: { language: 'tsx', code: formSource({ types, body: jsx, validators: Object.keys(validators) }) },
        },
      },
    },
    Try: {
      render: ({ onSave }) => (
        <ExampleForm
          onSave={onSave}
          footer={(form) => (
            <>
              <EuiSpacer />
              <CaseTable
                cases={cases}
                verdict={isWarning ? 'Warned' : 'Refused'}
                onTry={(value) => load(form, value)}
              />
            </>
          )}
        >
          {siblingProps && <TextField {...siblingProps} />}
          {inRows ? (
            <ArrayRows path="value" label="Values">
              {(item) => <Widget {...valuesOf(props)} path={item.path} />}
            </ArrayRows>
          ) : (
            <Widget {...valuesOf(props)} />
          )}
        </ExampleForm>
      ),
      async play({ args }) {
        const onSave = args.onSave as ReturnType<typeof fn>;
        for (const { value, message, index } of cases) {
          const isSaved = !message || isWarning;
          onSave.mockClear();
          await press(`Try example ${index + 1}`);
          await press('Save');
          await eventually(() =>
            expect(page().getByRole('button', { name: 'Save' })).toHaveAttribute('aria-busy', 'false'),
          );
          await (message ? sees(message) : seesNo(/^Warning:$/));
          await expect(onSave, literal(value)).toHaveBeenCalledTimes(isSaved ? 1 : 0);
          if (isSaved) await expect((onSave.mock.calls[0]![0] as { value?: unknown }).value ?? '').toEqual(value);
        }
      },
    },
  };
}
