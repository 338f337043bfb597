import { all } from '../find-field';
import { confirm } from '../gestures';
import { listOf, wants, type Driver } from './driver';

export const files: Driver = async (field, value) => {
  const input = all<HTMLInputElement>(field, '[type=file]')[0]!;
  const picked = listOf(value);
  if (!picked.every((file) => file instanceof File)) throw wants('File objects', value);
  if (picked.length > 1 && !input.multiple) throw new Error(`It takes one file, and was given ${picked.length}.`);
  if (typeof DataTransfer === 'undefined') {
    // jsdom cannot make a FileList. A stand-in must not stay, since emptying the input would not empty it.
    const standIn = Object.assign([...picked], { item: (index: number) => picked[index] ?? null });
    await confirm(input, () => Object.defineProperty(input, 'files', { value: standIn, configurable: true }));
    Reflect.deleteProperty(input, 'files');
    return;
  }
  const transfer = new DataTransfer();
  for (const file of picked) transfer.items.add(file);
  Reflect.deleteProperty(input, 'files');
  await confirm(input, () => (input.files = transfer.files));
};
