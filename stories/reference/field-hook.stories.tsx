import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { sees } from '../support/person';
import { TitleForm } from './examples/field-hook';
import source from './examples/field-hook?raw';

/** It is what `useField` gives, and what `UseField` passes to its `component` or its `children`. */
export default {
  title: 'Reference/FieldHook',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: ['FieldValidateResponse', 'FieldsMap'],
    keywords: ['field state', 'touched'],
  },
};

export const LiveState = example(TitleForm, source, async () => {
  await sees('isValid, isPristine');
  await fillIn({ Title: 'Returns' });
  await sees('isValid, isModified, isTouched');
});
