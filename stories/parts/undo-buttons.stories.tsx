import { userEvent } from '@storybook/test';
import { example, guide } from '../support/guide';
import { hasFocus, press, saves, seesValue } from '../support/person';
import { ClusterForm } from './examples/undo-buttons';
import source from './examples/undo-buttons?raw';

/** It records by itself. Call `useFormHistory` as well only if other code needs `undo` or `canUndo`. */
export default {
  title: 'Form parts/UndoButtons',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['redo', 'history', 'Ctrl+Z', 'shortcut'] },
};

export const ARemovedRow = example(ClusterForm, source, async (onSave) => {
  await press('Remove host 1');
  await seesValue('Host 1, Name', 'es-2');
  await press('Undo');
  await seesValue('Host 1, Name', 'es-1');
  await hasFocus('Host 1, Name');
  await userEvent.keyboard('{Control>}y{/Control}');
  await saves(onSave, { hosts: [{ name: 'es-2', port: 9201 }] });
});
