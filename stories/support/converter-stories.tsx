import type { StoryObj } from '@storybook/react';
import { fn } from '@storybook/test';
import { TextAreaField } from 'hookfields/eui';
import * as validators from 'hookfields/validators';
import { ExampleForm } from './example-form';
import { guide } from './guide';
import { saves, seesValue, type } from './person';
import { Code, element, FORM, formSource, valuesOf } from './source';

interface ConverterExample {
  /** Its export in `hookfields/validators`, and the config key that takes it. */
  name: keyof typeof validators;
  as: 'formatters' | 'serializer' | 'deserializer';
  stored?: unknown;
  /** The keys that are typed, what the input then shows, and what is submitted. */
  keys?: string;
  shown: string;
  saved: unknown;
}

/** The page of a formatter, a serializer or a deserializer. */
export function converterStories({ name, as, stored, keys, shown, saved }: ConverterExample) {
  const convert = validators[name];
  const setting = as === 'formatters' ? new Code([convert], `[${name}]`) : new Code(convert, name);
  const props = { path: 'value', label: 'Value', [as]: setting };
  const defaultValue = stored === undefined ? undefined : { value: stored };
  const code = formSource({
    types: { value: typeof (stored ?? saved) === 'string' ? 'string' : 'unknown' },
    body: [element('TextAreaField', { ...FORM, ...props })],
    defaultValue,
    validators: [name],
  });
  const Try: StoryObj<{ onSave: (data: unknown) => void }> = {
    args: { onSave: fn() },
    render: ({ onSave }) => (
      <ExampleForm defaultValue={defaultValue} onSave={onSave}>
        <TextAreaField {...valuesOf(props)} path="value" />
      </ExampleForm>
    ),
    async play({ args }) {
      if (keys) await type('Value', keys);
      await seesValue('Value', shown);
      await saves(args.onSave, { value: saved });
    },
  };
  const docs = { ...guide, source: { language: 'tsx', code } };
  return { meta: { parameters: { docs } }, Try };
}
