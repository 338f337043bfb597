import type { ChangeEvent } from 'react';
import { pick } from '../../core/internal';
import { CheckBoxField as OwnCheckBoxField } from '../../eui/fields/check-box-field';
import { HiddenField as OwnHiddenField } from '../../eui/fields/hidden-field';
import { JsonEditorField as OwnJsonEditorField } from '../../eui/fields/json-editor-field';
import { PasswordField as OwnPasswordField } from '../../eui/fields/password-field';
import { RangeField as OwnRangeField } from '../../eui/fields/range-field';
import { TextAreaField as OwnTextAreaField } from '../../eui/fields/text-area-field';
import { TextField as OwnTextField } from '../../eui/fields/text-field';
import { ToggleField as OwnToggleField } from '../../eui/fields/toggle-field';
import { textOf } from '../../react/dom-host';
import { adapt } from './adapt';

export const TextField = /* @__PURE__ */ adapt(OwnTextField);
export const TextAreaField = /* @__PURE__ */ adapt(OwnTextAreaField);
export const PasswordField = /* @__PURE__ */ adapt(OwnPasswordField);
export const HiddenField = /* @__PURE__ */ adapt(OwnHiddenField);
export const ToggleField = /* @__PURE__ */ adapt(OwnToggleField, { empty: () => false });
export const CheckBoxField = /* @__PURE__ */ adapt(OwnCheckBoxField, { empty: () => false });

/** Holds the text as typed, unless a formatter converts it. */
export const NumericField = /* @__PURE__ */ adapt(OwnTextField, { euiProps: () => ({ type: 'number', step: 'any' }) });

/** Holds the text as typed, unless a formatter converts it. */
export const RangeField = /* @__PURE__ */ adapt(OwnRangeField, {
  testSubject: 'range',
  euiProps: ({ field }) => ({
    showInput: true,
    value: textOf(field),
    onChange: (event: ChangeEvent<HTMLInputElement>) => field.setValue(event.currentTarget.value),
  }),
});

/** Holds the text. Add `isJsonField` to refuse text that is no JSON. */
export const JsonEditorField = /* @__PURE__ */ adapt(OwnJsonEditorField, {
  ownProps: () => ({ allowsInvalid: true }),
  euiProps: ({ euiCodeEditorProps, codeEditorProps }) =>
    pick({ ...euiCodeEditorProps, ...codeEditorProps }, (key) => /^(height|aria-label|data-test-subj)$/.test(key)),
});
