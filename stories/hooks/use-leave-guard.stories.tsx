import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves, sees } from '../support/person';
import { SettingsForm } from './examples/use-leave-guard';
import source from './examples/use-leave-guard?raw';

/** **Patterns / Unsaved changes** asks the same in a flyout, with a confirm modal. A draft outlasts leaving: to drop it too, call its `discard` before `leave`. */
export default {
  title: 'Hooks/useLeaveGuard',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['beforeunload', 'unsaved', 'router', 'blocker', 'prompt'] },
};

export const UntilSaved = example(SettingsForm, source, async (onSave) => {
  await sees('The page can close.');
  await fillIn({ Replicas: 2 });
  await sees('The browser would ask.');
  await saves(onSave, { replicas: 2 });
  await sees('The page can close.');
});
