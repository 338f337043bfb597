import { EuiButtonEmpty, EuiLink, useEuiI18n } from '@elastic/eui';
import type { ElementType, ReactElement } from 'react';
import { mendedFor, putData, type Binding, type FieldHook } from '../../core/internal';
import { TextAreaField } from '../fields/text-area-field';
import { TextField } from '../fields/text-field';
import { useWidgetDefaults } from '../widget-defaults';

interface AsItIsProps {
  binding: Binding;
  field: FieldHook;
  /** It is no expression, but a value of the wrong type. */
  isMisfit: boolean;
  hasLines: boolean;
}

/** A value that its widget could not show, as text. Only typing in it, or one of its buttons, changes it. */
export function AsItIs({ binding, field, isMisfit, hasLines }: AsItIsProps): ReactElement {
  const { entry } = binding;
  const { value, label, helpText } = field;
  const { isReadOnly, isDisabled } = useWidgetDefaults();
  const [clear, misfit, wrap, unwrap] = useEuiI18n<string[]>(
    ['hookfields.schema.clear', 'hookfields.schema.misfit', 'hookfields.schema.wrap', 'hookfields.schema.unwrap'],
    [
      'Clear',
      'This is the stored value. It is of another kind than this field takes.',
      'Make it a list',
      'Use its item',
    ],
  );
  const Text: ElementType = hasLines ? TextAreaField : TextField;
  const euiFieldProps = {
    // Typing would turn it into text.
    readOnly: typeof value !== 'string' || (isMisfit && !entry.blank),
    placeholder: value === null ? 'null' : undefined,
  };
  const canChange = !isReadOnly && !isDisabled;
  const actionOf = (text: string, data: unknown) => ({
    'aria-label': `${text}: ${label}`,
    onClick: () => putData(binding, data),
    children: text,
  });
  const clearing = actionOf(clear!, entry.blank);
  // Other tools have the end of a wrapped field's label.
  if (!isMisfit && binding.outer === binding) {
    const labelAppend = canChange ? <EuiButtonEmpty size="xs" flush="right" {...clearing} /> : undefined;
    return <Text fullWidth {...{ field, labelAppend, euiFieldProps }} />;
  }
  const mended = isMisfit ? mendedFor(entry, value) : undefined;
  const note = (
    <span style={{ display: 'flex', flexWrap: 'wrap', columnGap: 8 }}>
      {isMisfit && misfit}
      {canChange && mended !== undefined && <EuiLink {...actionOf(Array.isArray(value) ? unwrap! : wrap!, mended)} />}
      {canChange && <EuiLink {...clearing} />}
    </span>
  );
  const help = [note, typeof helpText === 'function' ? helpText() : helpText];
  return <Text fullWidth helpText={help} {...{ field, euiFieldProps }} />;
}
