import { expect } from '@storybook/test';
import { example, guide } from '../support/guide';
import { byRole, eventually, press, replace, saves, sees, seesError, seesValue } from '../support/person';
import { Review } from './examples/own-widget';
import source from './examples/own-widget?raw';
import { Maintenance } from './examples/parsing-widget';
import parsingSource from './examples/parsing-widget?raw';

/**
 * The widgets of `hookfields/eui` are made of five parts that it also exports. One that you make of them takes a `path`
 * and config keys as props, is checked against the form's type, and follows `WidgetDefaults`.
 *
 * | Part | Does |
 * | --- | --- |
 * | `createWidget(name, View, empty?)` | Declares the field, and draws `View` with it. `View` shows `field.value`, and calls `field.setValue` |
 * | `FieldRow` | Draws the label, help, errors and warnings, and takes the focus after a failed submit. It gives its child the `row` |
 * | `inputProps(row)` | The id, ARIA and state for a text-like EUI control, `readOnly` and `compressed` among them |
 * | `mergeProps(own, euiFieldProps)` | Lays a caller's props over yours, and runs both handlers |
 * | `useTypedText(field, codec)` | Reads a value from typed text. Text that gives none stays on screen, and blocks the form |
 *
 * Without EUI, any component that takes `field` can be `UseField`'s `component`, and its rules go in `config` or in the
 * `validations` prop: see **Patterns / Plain HTML**.
 */
export default {
  title: 'Guides/Your own widget',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: [
      'createWidget',
      'FieldRow',
      'inputProps',
      'mergeProps',
      'useTypedText',
      'RowState',
      'ViewProps',
      'Widget',
      'WithEuiProps',
      'TextCodec',
      'Parsed',
    ],
    keywords: ['custom component', 'custom input'],
  },
};

/** A control of several parts is named as a group. */
export const Stars = example(Review, source, async (onSave) => {
  await press('Save');
  await sees('Give a rating.');
  await eventually(async () => expect(await byRole('button', '1')).toHaveFocus());
  await press('3');
  await saves(onSave, { stars: 3 });
});

/** The codec says how text becomes a value, and back. A blank field holds `''`, and is left out. */
export const TypedText = example(Maintenance, parsingSource, async (onSave) => {
  await seesValue('Length of the window', '0:45');
  await replace('Length of the window', '1:75');
  await press('Save');
  await seesError('Length of the window', 'Enter hours and minutes, such as 1:30.');
  await replace('Length of the window', '1:30');
  await saves(onSave, { minutes: 90 });
});
